package rectangularia.hosting.process;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a bot printed: the start and the end of it, in bounded memory. */
public final class BotLog {
    private static final int HEAD_BYTES = BotLimits.LOG_BYTES / 4;
    private static final int TAIL_BYTES = BotLimits.LOG_BYTES - HEAD_BYTES;
    private static final int CHUNK_BYTES = 1 << 16;

    private final @Nullable Consumer<String> echo;
    private final ByteArrayOutputStream unechoed = new ByteArrayOutputStream();
    private final ByteArrayOutputStream head = new ByteArrayOutputStream();
    private final List<String> folders = new CopyOnWriteArrayList<>();
    private byte[] ring = new byte[0];
    private long afterHead;

    /** Only turns that printed something have a section, and only while some of it is kept. */
    private final List<Section> headSections = new ArrayList<>();

    private final Deque<Section> tailSections = new ArrayDeque<>();
    private Section current = new Section(0, () -> "");

    /** What was printed in one turn. */
    private static final class Section {
        final Supplier<String> heading;
        int event;

        /** Counts all bytes, kept or not. It is -1 until something is printed. */
        long from = -1;

        Section(int event, Supplier<String> heading) {
            this.event = event;
            this.heading = heading;
        }
    }

    /**
     * @param echo gets every line as it comes, also those that the log has no room for
     */
    public BotLog(@Nullable Consumer<String> echo) {
        this.echo = echo;
    }

    /** Adds a line that is not the bot's. */
    public void note(String line) {
        byte[] bytes = ("[arena] " + line + "\n").getBytes(StandardCharsets.UTF_8);
        append(bytes, bytes.length);
    }

    /**
     * What follows is printed in the turn that will be this event.
     *
     * @param heading is echoed before it
     */
    public synchronized void beginTurn(int event, Supplier<String> heading) {
        current = new Section(event, heading);
    }

    /** Corrects the turn's event number. A bot that plays with people is asked early, so the number can be too low. */
    public synchronized void endTurnAs(int event) {
        current.event = event;
    }

    /** From now on, paths in that folder are shown as starting with a dot. */
    void shorten(Path folder) {
        folders.add(folder.toString());
    }

    /** Replaces the bot's folder with a dot. Its path differs between machines, and means nothing to the author. */
    public String withoutPaths(String text) {
        String shortened = text;
        for (String folder : folders) {
            if (shortened.contains(folder)) {
                shortened = shortened
                        .replace(folder + File.separator + "." + File.separator, "./")
                        .replace(folder, ".");
            }
        }
        return shortened;
    }

    /** Adds a line that the bot wrote to standard output. */
    public void addLine(byte[] line) {
        byte[] ended = Arrays.copyOf(line, line.length + 1);
        ended[line.length] = '\n';
        append(ended, ended.length);
    }

    /** Echoes a last line that has no line break. */
    synchronized void end() {
        if (echo != null && unechoed.size() > 0) {
            echo(echo, new byte[] {'\n'}, 1);
        }
    }

    synchronized void append(byte[] bytes, int count) {
        if (count > 0 && current.from < 0 && current.event > 0) {
            openSection();
        }
        int from = Math.min(count, HEAD_BYTES - head.size());
        head.write(bytes, 0, from);
        if (from < count && ring.length == 0) {
            ring = new byte[TAIL_BYTES];
        }
        while (from < count) {
            int at = (int) (afterHead % TAIL_BYTES);
            int part = Math.min(count - from, TAIL_BYTES - at);
            System.arraycopy(bytes, from, ring, at, part);
            from += part;
            afterHead += part;
        }
        dropSectionsLeftOut();
        if (echo != null) {
            echo(echo, bytes, count);
        }
    }

    private void openSection() {
        current.from = head.size() + afterHead;
        (current.from < HEAD_BYTES ? headSections : tailSections).add(current);
        if (echo != null) {
            end();
            echo.accept("[arena] " + current.heading.get());
        }
    }

    /** Drops the sections whose text has left the ring buffer, but keeps the one in which the tail begins. */
    private void dropSectionsLeftOut() {
        long tailFrom = HEAD_BYTES + afterHead - TAIL_BYTES;
        Section last = null;
        while (!tailSections.isEmpty() && tailSections.getFirst().from <= tailFrom) {
            last = tailSections.removeFirst();
        }
        if (last != null) {
            tailSections.addFirst(last);
        }
    }

    private void echo(Consumer<String> lines, byte[] bytes, int count) {
        for (int i = 0; i < count; i++) {
            if (bytes[i] != '\n' && bytes[i] != '\r') {
                unechoed.write(bytes[i]);
            }
            if (bytes[i] == '\n' || unechoed.size() >= CHUNK_BYTES) {
                lines.accept(withoutPaths(unechoed.toString(StandardCharsets.UTF_8)));
                unechoed.reset();
            }
        }
    }

    public String text() {
        return marked().text();
    }

    public synchronized MarkedLog marked() {
        ByteArrayOutputStream kept = new ByteArrayOutputStream();
        kept.writeBytes(head.toByteArray());
        long leftOut = Math.max(0, afterHead - TAIL_BYTES);
        String gap =
                leftOut == 0 ? "" : String.format(Locale.ROOT, "\n[arena] %,d bytes are left out here.\n", leftOut);
        kept.writeBytes(gap.getBytes(StandardCharsets.UTF_8));
        int end = (int) (afterHead % TAIL_BYTES);
        if (afterHead >= TAIL_BYTES) {
            kept.write(ring, end, TAIL_BYTES - end);
        }
        kept.write(ring, 0, end);
        byte[] bytes = kept.toByteArray();

        StringBuilder text = new StringBuilder();
        List<MarkedLog.Mark> marks = new ArrayList<>();
        int done = 0;
        for (Collection<Section> sections : List.of(headSections, tailSections)) {
            for (Section section : sections) {
                // The section that the gap cuts into begins with the gap.
                long beyondGap = section.from - HEAD_BYTES - leftOut;
                int from = (int)
                        (beyondGap > 0 ? HEAD_BYTES + gap.length() + beyondGap : Math.min(section.from, HEAD_BYTES));
                text.append(decode(bytes, done, from));
                marks.add(new MarkedLog.Mark(text.length(), section.event));
                done = from;
            }
        }
        return new MarkedLog(text.append(decode(bytes, done, bytes.length)).toString(), marks);
    }

    private String decode(byte[] bytes, int from, int to) {
        // PostgreSQL's text cannot hold a NUL.
        return withoutPaths(new String(bytes, from, to - from, StandardCharsets.UTF_8))
                .replace('\0', '\uFFFD');
    }
}
