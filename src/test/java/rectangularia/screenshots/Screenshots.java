package rectangularia.screenshots;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.springframework.util.FileSystemUtils;

/** Takes the manual's pictures. {@code scripts/screenshots} runs it. */
public final class Screenshots {
    private Screenshots() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("screenshots");
        int status;
        try (LaptopScenes laptop = new LaptopScenes(folder.resolve("laptop"));
                Classroom classroom = new Classroom(folder.resolve("class"))) {
            status = take(scenes(laptop, classroom), List.of(args));
        } catch (RuntimeException | AssertionError e) {
            e.printStackTrace();
            status = 1;
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
        // The browser's driver would keep the program alive.
        System.exit(status);
    }

    private static Map<String, Supplier<byte[]>> scenes(LaptopScenes laptop, Classroom classroom) {
        TeamScenes team = new TeamScenes(classroom);
        HallScenes hall = new HallScenes(classroom);
        CourseScenes course = new CourseScenes(classroom);
        Map<String, Supplier<byte[]>> scenes = new LinkedHashMap<>();
        scenes.put("game", laptop::game);
        scenes.put("why", laptop::why);
        scenes.put("map-upload", laptop::mapUpload);
        scenes.put("map-editor", laptop::mapEditor);
        scenes.put("standings", laptop::standings);
        scenes.put("debrief", laptop::debrief);
        scenes.put("hall", hall::projector);
        scenes.put("seat", hall::seat);
        scenes.put("code-editor", team::codeEditor);
        scenes.put("bot-page", team::botPage);
        scenes.put("comparison", team::comparison);
        scenes.put("round", course::round);
        scenes.put("ladder", course::ladder);
        return scenes;
    }

    /** Gives the exit status. */
    private static int take(Map<String, Supplier<byte[]>> scenes, List<String> names) throws IOException {
        if (!scenes.keySet().containsAll(names)) {
            System.err.println(
                    "Usage: scripts/screenshots [NAME...]. The names are: " + String.join(" ", scenes.keySet()));
            return 2;
        }
        for (var scene : scenes.entrySet()) {
            if (names.isEmpty() || names.contains(scene.getKey())) {
                Path file = Path.of("docs", scene.getKey() + ".png");
                PalettePng.write(scene.getValue().get(), file);
                System.out.println(file + ": " + Files.size(file) / 1000 + " KB");
            }
        }
        return 0;
    }
}
