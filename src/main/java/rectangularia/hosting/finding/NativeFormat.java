package rectangularia.hosting.finding;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;

/** The kinds of compiled program, by their first bytes. */
public enum NativeFormat {
    LINUX_INTEL("Linux on an Intel or AMD processor"),
    LINUX_ARM("Linux on an ARM processor"),
    LINUX_OTHER("Linux on another kind of processor"),
    MACOS("macOS"),
    WINDOWS("Windows");

    private static final int HEAD_BYTES = 20;
    private static final Set<Integer> MACH_O = Set.of(0xFEEDFACE, 0xFEEDFACF, 0xCEFAEDFE, 0xCFFAEDFE);

    /** A universal macOS binary has a Java class's magic number, but the next number is below any class version. */
    private static final int UNIVERSAL = 0xCAFEBABE;

    private static final int FIRST_JAVA_VERSION = 45;

    private final String system;

    NativeFormat(String system) {
        this.system = system;
    }

    public static Optional<NativeFormat> of(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return of(in.readNBytes(HEAD_BYTES));
        }
    }

    public static Optional<NativeFormat> of(byte[] head) {
        if (head.length < HEAD_BYTES) {
            return Optional.empty();
        }
        ByteBuffer numbers = ByteBuffer.wrap(head);
        int magic = numbers.getInt(0);
        if (magic == 0x7F454C46) {
            return Optional.of(
                    switch (head[18] & 0xFF) {
                        case 0x03, 0x3E -> LINUX_INTEL;
                        case 0x28, 0xB7 -> LINUX_ARM;
                        default -> LINUX_OTHER;
                    });
        }
        if (MACH_O.contains(magic) || (magic == UNIVERSAL && numbers.getInt(4) < FIRST_JAVA_VERSION)) {
            return Optional.of(MACOS);
        }
        // Text may start with these two letters too, but holds no zero.
        return head[0] == 'M' && head[1] == 'Z' && head[3] == 0 ? Optional.of(WINDOWS) : Optional.empty();
    }

    public boolean runsHere() {
        return this == here();
    }

    /** Says what is wrong with such a program on this machine, and what to do. */
    public String refusal(String file) {
        return "\"" + file + "\" was built for " + system + ", and cannot run here, on " + here().system
                + ". Hand in its sources instead, with a line in bot.yml that builds them, such as \"build: [make]\""
                + " or \"build: [g++, -O2, -o, bot, bot.cpp]\", and \"run: [./bot]\".";
    }

    private static NativeFormat here() {
        String name = System.getProperty("os.name");
        String processor = System.getProperty("os.arch");
        if (name.startsWith("Mac") || name.startsWith("Windows")) {
            return name.startsWith("Mac") ? MACOS : WINDOWS;
        }
        if (processor.matches("amd64|x86.*|i.86")) {
            return LINUX_INTEL;
        }
        return processor.matches("aarch64|arm.*") ? LINUX_ARM : LINUX_OTHER;
    }
}
