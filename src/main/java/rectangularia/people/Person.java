package rectangularia.people;

/** What one person has said in the open auction, and whether it is worth waiting for more. */
final class Person {
    /** Long enough to reload a page, or for a phone to find the network again. */
    private static final long GRACE_MILLIS = 10_000;

    private static final int IDLE_AUCTIONS = 2;

    private boolean done;
    private boolean connected;
    private long lastSeen;
    private int silentAuctions;

    Person(long now) {
        lastSeen = now;
    }

    void nextAuction(boolean canBid) {
        silentAuctions = canBid ? silentAuctions + 1 : 0;
        done = !canBid;
    }

    /** Takes back Done on the person's behalf. Unlike {@link #sayDone}, it does not count as activity. */
    void reconsider() {
        done = false;
    }

    void sayDone(boolean isDone) {
        done = isDone;
        silentAuctions = 0;
    }

    void see(boolean isConnected, long now) {
        connected = isConnected;
        lastSeen = isConnected ? now : lastSeen;
    }

    boolean isConnected() {
        return connected;
    }

    Attention attention(long now) {
        if (done) {
            return Attention.DONE;
        }
        boolean left = !connected && now - lastSeen > GRACE_MILLIS;
        return left || silentAuctions > IDLE_AUCTIONS ? Attention.AWAY : Attention.THINKING;
    }
}
