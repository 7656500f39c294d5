package rectangularia.hosting.build;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rectangularia.hosting.files.FileTree;
import rectangularia.hosting.files.JavaSource;

/** Finds where a Java bot's resources belong on its class path, as Maven, Gradle or an IDE would put them. */
final class ResourceRoots {
    private static final Pattern RESOURCE_FOLDER = Pattern.compile("(.*/)?(resources|res)/");

    private ResourceRoots() {}

    /**
     * The file for each name on the class path. The bot's folder is on the class path too, so files that it already
     * shows under the right name are left out.
     *
     * @param sources the text of each Java file, by its path
     */
    static SortedMap<String, String> of(List<String> files, Map<String, String> sources) {
        Map<String, String> packageOfFolder = new TreeMap<>();
        sources.forEach((file, text) -> {
            String folder = FileTree.folderOf(file);
            String place = JavaSource.packagePath(text);
            // The path may not end in the package's folders, since a zip's outer folders are stripped.
            boolean spelt = ("/" + folder).endsWith("/" + place);
            packageOfFolder.put(
                    spelt ? folder.substring(0, folder.length() - place.length()) : folder, spelt ? "" : place);
        });
        for (String file : files) {
            Matcher root = RESOURCE_FOLDER.matcher(file);
            if (root.lookingAt()) {
                packageOfFolder.putIfAbsent(root.group(), "");
            }
        }
        SortedMap<String, String> resources = new TreeMap<>();
        packageOfFolder.forEach((folder, place) -> files.stream()
                .filter(file -> file.startsWith(folder) && !folder.equals(place))
                .forEach(file -> resources.put(place + file.substring(folder.length()), file)));
        return resources;
    }
}
