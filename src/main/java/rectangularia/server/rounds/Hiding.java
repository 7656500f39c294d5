package rectangularia.server.rounds;

/** What a round keeps from the class. A game shows its map, so maps cannot stay hidden for longer than results. */
public enum Hiding {
    NOTHING("Nothing"),
    MAPS("The maps, until the deadline"),
    RESULTS("The results, until they are revealed"),
    MAPS_AND_RESULTS("The maps and the results, until they are revealed");

    private final String label;

    Hiding(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    boolean coversMaps() {
        return this == MAPS || this == MAPS_AND_RESULTS;
    }

    boolean coversResults() {
        return this == RESULTS || this == MAPS_AND_RESULTS;
    }
}
