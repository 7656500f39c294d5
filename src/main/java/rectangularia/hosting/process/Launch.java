package rectangularia.hosting.process;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A program to start.
 *
 * @param command its first word may be a path from the folder, starting with ./
 * @param readable the other files and folders that it needs, beyond the system's runtimes
 * @param environment its variables, beyond those that every bot gets
 */
public record Launch(List<String> command, WorkFolder folder, List<Path> readable, Map<String, String> environment) {}
