package rectangularia.auction;

/**
 * Where a turn is in its game.
 *
 * @param event its number in the record, in which the start is 0
 * @param turn from 1 in each auction, counting the turns of all companies
 */
public record TurnNumber(int event, int auction, int turn) {
    @Override
    public String toString() {
        return "auction " + auction + ", turn " + turn + " (event " + event + ")";
    }
}
