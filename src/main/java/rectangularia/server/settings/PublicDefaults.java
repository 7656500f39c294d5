package rectangularia.server.settings;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.springframework.core.io.ClassPathResource;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;

/**
 * The jar's own application.yml, with the secrets removed. A password written in the checkout's file is built into the
 * jar, and the site offers students both the jar and this file.
 */
public final class PublicDefaults {
    public static final String FILE = "application.yml";

    private static final Pattern SECRET_KEY = Pattern.compile("(?i)password|secret");

    private PublicDefaults() {}

    public static String text() throws IOException {
        return withoutSecrets(new ClassPathResource(FILE).getContentAsString(StandardCharsets.UTF_8));
    }

    /** Cuts the values out of the text, because writing the YAML afresh would lose its comments. */
    static String withoutSecrets(String yaml) {
        List<Node> secrets = new ArrayList<>();
        new Yaml().composeAll(new StringReader(yaml)).forEach(document -> findSecrets(document, secrets));
        StringBuilder kept = new StringBuilder();
        int from = 0;
        for (Node secret : secrets) {
            int start = yaml.offsetByCodePoints(0, secret.getStartMark().getIndex());
            int end = yaml.offsetByCodePoints(0, secret.getEndMark().getIndex());
            // Skip an alias: its node is an earlier value, which has been cut already.
            if (start >= from && start < end) {
                kept.append(yaml, from, start).append(yaml.charAt(end - 1) == '\n' ? "\n" : "");
                from = end;
            }
        }
        return kept.append(yaml, from, yaml.length()).toString();
    }

    private static void findSecrets(Node node, List<Node> secrets) {
        if (!(node instanceof MappingNode mapping)) {
            return;
        }
        for (NodeTuple setting : mapping.getValue()) {
            if (setting.getValueNode() instanceof ScalarNode value && setting.getKeyNode() instanceof ScalarNode key) {
                // A database's address can hold its password.
                if (SECRET_KEY.matcher(key.getValue()).find()
                        || value.getValue().startsWith("jdbc:")) {
                    secrets.add(value);
                }
            } else {
                findSecrets(setting.getValueNode(), secrets);
            }
        }
    }
}
