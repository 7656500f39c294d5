package rectangularia.revenue;

/**
 * What an ownership means for those who travel. Both shares are of the travellers whom the railway can carry.
 *
 * @param changing the share who change company at least once; the state counts as a company
 * @param detouring the share whose route is longer than the shortest path
 */
public record Travel(Revenue revenue, double changing, double detouring) {
    public static Travel under(Ownership ownership, RevenueModel model) {
        return model.travel(ownership);
    }
}
