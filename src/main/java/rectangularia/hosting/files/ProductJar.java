package rectangularia.hosting.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Recognises this product's own jars, under any name: the program, the library, and its sources and Javadoc. */
final class ProductJar {
    private static final String PROGRAM = "BOOT-INF/classes/rectangularia/";
    private static final Pattern BOT_INTERFACE = Pattern.compile("rectangularia/auction/Bot\\.(class|java|html)");
    private static final Pattern PROVIDED =
            Pattern.compile("(rectangularia/(support|network|revenue|auction|bots)|railway/sim"
                    + "|javafx/util|com/fasterxml|org/jspecify|org/springframework/boot/loader|META-INF)/.*");

    /** Set by src/main/ant/java-kit.xml. It identifies the kit's large library jar without unpacking it. */
    private static final String KIT_MARK = "Rectangularia-Kit: library";

    private static final int MANIFEST_BYTES = 1024;

    /** Several times the library, and a bound on what a small jar can make us unpack. */
    private static final long MOST_UNPACKED = 32 << 20;

    private ProductJar() {}

    /** A jar that holds the library together with a class of the author's is the author's. */
    static boolean is(String file, FileTree tree) {
        boolean hasLibrary = false;
        long room = MOST_UNPACKED;
        try (ZipInputStream jar = new ZipInputStream(tree.open(file))) {
            for (ZipEntry entry = jar.getNextEntry(); entry != null; entry = jar.getNextEntry()) {
                String name = entry.getName();
                if (name.startsWith(PROGRAM) || (name.equals(JarFile.MANIFEST_NAME) && namesTheKit(jar))) {
                    return true;
                }
                room -= 100 + jar.skip(room);
                if (room <= 0
                        || (name.endsWith(".class") && !PROVIDED.matcher(name).matches())) {
                    return false;
                }
                hasLibrary |= BOT_INTERFACE.matcher(name).matches();
            }
        } catch (IOException | IllegalArgumentException notAJar) {
            return false;
        }
        return hasLibrary;
    }

    private static boolean namesTheKit(InputStream manifest) throws IOException {
        return new String(manifest.readNBytes(MANIFEST_BYTES), StandardCharsets.UTF_8).contains(KIT_MARK);
    }
}
