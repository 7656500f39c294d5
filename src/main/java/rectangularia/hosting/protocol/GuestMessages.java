package rectangularia.hosting.protocol;

import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Map;
import rectangularia.auction.Event;
import rectangularia.hosting.guest.EventCodec;

/** What a Java bot's process is told, as {@link EventCodec} writes it. */
final class GuestMessages extends Messages {
    @Override
    byte[] start(Event.Start start, int you, Map<String, String> parameters) throws IOException {
        unsent().write(you);
        EventCodec.writeStart(start, new DataOutputStream(unsent()));
        EventCodec.writeParameters(parameters, new DataOutputStream(unsent()));
        return take();
    }

    @Override
    void write(Event event) throws IOException {
        EventCodec.write(event, new DataOutputStream(unsent()));
    }

    @Override
    byte[] turn(double secondsLeft) throws IOException {
        unsent().write(EventCodec.TURN);
        new DataOutputStream(unsent()).writeDouble(secondsLeft);
        return take();
    }

    byte[] catchUp() {
        unsent().write(EventCodec.CATCH_UP);
        return take();
    }

    void noGameFollows() {
        unsent().write(EventCodec.LAST_GAME);
    }

    /** A Java bot observes every event, so it also gets those since its last turn. */
    @Override
    byte[] end(Event.End end) throws IOException {
        write(end);
        return take();
    }
}
