package rectangularia.hosting.process;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A program to start.
 *
 * @param folder where it starts; it may read this
 * @param readable the other files and folders that it needs, beyond the system's runtimes
 * @param environment its variables, beyond those that every bot gets
 */
public record Launch(List<String> command, Path folder, List<Path> readable, Map<String, String> environment) {}
