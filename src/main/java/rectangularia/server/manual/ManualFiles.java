package rectangularia.server.manual;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import rectangularia.server.settings.PublicDefaults;
import rectangularia.server.web.Refusal;

/** The files of the project that pom.xml packs with the manual, by their paths in a checkout. */
final class ManualFiles {
    private static final Pattern PLAIN_PATH = Pattern.compile("\\w[\\w.-]*(/\\w[\\w.-]*)*");

    private ManualFiles() {}

    static Resource open(String path) {
        Resource file = new ClassPathResource("manual/" + path);
        if (!PLAIN_PATH.matcher(path).matches() || !file.isReadable()) {
            throw Refusal.notFound("page of the manual called", path.replaceAll("^docs/|\\.md$", ""));
        }
        return file;
    }

    static String text(String path) throws IOException {
        return path.equals(PublicDefaults.FILE)
                ? PublicDefaults.text()
                : open(path).getContentAsString(StandardCharsets.UTF_8);
    }
}
