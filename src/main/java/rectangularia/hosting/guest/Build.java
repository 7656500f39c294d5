package rectangularia.hosting.guest;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The messages to and from {@link BuildMain}, each a line of Base64. Starting a JSON library would take the compiler's JVM
 * a third of its time.
 */
public final class Build {
    private Build() {}

    /**
     * @param sources the text of each file, by its path in the bot's folder
     * @param jars the bot's own, which are also on the class path
     * @param main the bot's class, if its bot.yml names one
     * @param release the version of Java to compile for
     */
    public record Request(
            Map<String, String> sources,
            List<String> jars,
            @Nullable String main,
            int release) {
        public String toLine() throws IOException {
            return new LineBuilder()
                    .texts(sources.keySet())
                    .texts(sources.values())
                    .texts(jars)
                    .optional(main)
                    .optional(String.valueOf(release))
                    .line();
        }

        static Request from(String line) throws IOException {
            LineParser in = new LineParser(line);
            return new Request(
                    paired(in.texts(), in.texts()),
                    in.texts(),
                    in.optional(),
                    Integer.parseInt(in.texts().get(0)));
        }
    }

    /** @param main null if there are problems */
    public record Compiled(
            List<String> problems,
            Map<String, byte[]> classes,
            @Nullable String main) {
        static Compiled refusal(List<String> problems) {
            return new Compiled(problems, Map.of(), null);
        }

        String toLine() throws IOException {
            return new LineBuilder()
                    .texts(problems)
                    .texts(classes.keySet())
                    .parts(classes.values())
                    .optional(main)
                    .line();
        }

        /** @throws IOException if the line is something else */
        public static Compiled from(String line) throws IOException {
            LineParser in = new LineParser(line);
            return new Compiled(in.texts(), paired(in.texts(), in.parts()), in.optional());
        }
    }

    private static <T> Map<String, T> paired(List<String> names, List<T> values) throws IOException {
        if (names.size() != values.size()) {
            throw new IOException("the message is damaged");
        }
        Map<String, T> pairs = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            pairs.put(names.get(i), values.get(i));
        }
        return pairs;
    }

    private static final class LineBuilder {
        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        private final DataOutputStream out = new DataOutputStream(bytes);

        LineBuilder parts(Collection<byte[]> parts) throws IOException {
            out.writeInt(parts.size());
            for (byte[] part : parts) {
                out.writeInt(part.length);
                out.write(part);
            }
            return this;
        }

        LineBuilder texts(Collection<String> texts) throws IOException {
            return parts(texts.stream()
                    .map(text -> text.getBytes(StandardCharsets.UTF_8))
                    .toList());
        }

        LineBuilder optional(@Nullable String text) throws IOException {
            return texts(text == null ? List.of() : List.of(text));
        }

        String line() {
            return Base64.getEncoder().encodeToString(bytes.toByteArray());
        }
    }

    private static final class LineParser {
        private final DataInputStream in;

        LineParser(String line) throws IOException {
            try {
                in = new DataInputStream(
                        new ByteArrayInputStream(Base64.getDecoder().decode(line.strip())));
            } catch (IllegalArgumentException e) {
                throw new IOException("the message is damaged", e);
            }
        }

        List<byte[]> parts() throws IOException {
            List<byte[]> parts = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                int length = in.readInt();
                if (length < 0 || length > in.available()) {
                    throw new IOException("the message is cut short");
                }
                parts.add(in.readNBytes(length));
            }
            return parts;
        }

        List<String> texts() throws IOException {
            return parts().stream()
                    .map(part -> new String(part, StandardCharsets.UTF_8))
                    .toList();
        }

        @Nullable
        String optional() throws IOException {
            List<String> texts = texts();
            return texts.isEmpty() ? null : texts.get(0);
        }
    }
}
