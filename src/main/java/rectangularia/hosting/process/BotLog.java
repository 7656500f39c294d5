package rectangularia.hosting.process;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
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

    /** @param echo hears every line as it comes, also those that the log has no room for */
    public BotLog(@Nullable Consumer<String> echo) {
        this.echo = echo;
    }

    /** Adds a line that is not the bot's. */
    public void note(String line) {
        byte[] bytes = ("[arena] " + line + "\n").getBytes(StandardCharsets.UTF_8);
        append(bytes, bytes.length);
    }

    /** From now on, paths in that folder are shown as starting with a dot. */
    void shorten(Path folder) {
        folders.add(folder.toString());
    }

    /** Where a bot was unpacked differs between machines, and is nothing that its author knows. */
    public String withoutPaths(String text) {
        String shortened = text;
        for (String folder : folders) {
            shortened = shortened
                    .replace(folder + File.separator + "." + File.separator, "./")
                    .replace(folder, ".");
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
        if (echo != null) {
            echo(echo, bytes, count);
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

    public synchronized String text() {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        all.writeBytes(head.toByteArray());
        int end = (int) (afterHead % TAIL_BYTES);
        if (afterHead > TAIL_BYTES) {
            String gap = String.format(Locale.ROOT, "\n[arena] %,d bytes are left out here.\n", afterHead - TAIL_BYTES);
            all.writeBytes(gap.getBytes(StandardCharsets.UTF_8));
        }
        if (afterHead >= TAIL_BYTES) {
            all.write(ring, end, TAIL_BYTES - end);
        }
        all.write(ring, 0, end);
        // PostgreSQL's text cannot hold a NUL.
        return withoutPaths(all.toString(StandardCharsets.UTF_8)).replace('\0', '\uFFFD');
    }
}
