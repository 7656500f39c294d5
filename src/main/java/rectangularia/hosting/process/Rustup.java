package rectangularia.hosting.process;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Rust as rustup installs it. The rustc and cargo on the PATH are rustup itself, which looks for a toolchain in the
 * user's home, beside their tokens for registries. A bot gets the programs of the default toolchain instead.
 *
 * @param rustc the real compiler
 */
public record Rustup(Path rustc) {
    private static final int PATIENCE_SECONDS = 30;

    /** Empty if this user has no Rust, or has it from elsewhere. */
    public static Optional<Rustup> installed() {
        return Runtimes.find("rustc").flatMap(Rustup::behind);
    }

    static Optional<Rustup> behind(Path program) {
        Path rustup =
                program.resolveSibling(String.valueOf(program.getFileName()).replace("rustc", "rustup"));
        try {
            boolean standsIn = Files.exists(rustup) && Files.mismatch(program, rustup) < 0;
            return standsIn ? ask(rustup).map(Rustup::new) : Optional.empty();
        } catch (IOException cannotRun) {
            return Optional.empty();
        }
    }

    /**
     * Asks rustup for the compiler. It runs outside the bot's folder, where a rust-toolchain.toml could name any
     * program or start a download.
     */
    private static Optional<Path> ask(Path rustup) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(rustup.toString(), "which", "rustc")
                .directory(rustup.resolveSibling("").toFile())
                .redirectError(Redirect.DISCARD);
        builder.environment().put("RUSTUP_AUTO_INSTALL", "0");
        Process which = builder.start();
        which.getOutputStream().close();
        Exits.await(which, PATIENCE_SECONDS);
        if (which.isAlive()) {
            which.destroyForcibly();
            return Optional.empty();
        }
        File answer = new File(new String(which.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip());
        return answer.isAbsolute() && answer.canExecute()
                ? Optional.of(answer.toPath().toRealPath())
                : Optional.empty();
    }

    /** The toolchain's own program of that name. */
    public Optional<Path> program(String name) {
        String ending = rustc.toString().endsWith(".exe") ? ".exe" : "";
        File program = new File(rustc.toFile().getParentFile(), name + ending);
        return program.isFile() ? Optional.of(program.toPath()) : Optional.empty();
    }

    /**
     * Adds the toolchain to the PATH and the readable folders, so that cargo, make and scripts find the compiler too.
     */
    public Launch addTo(Launch launch) {
        List<Path> readable = new ArrayList<>(launch.readable());
        readable.addAll(Runtimes.neededByFound(rustc));
        Map<String, String> variables = new HashMap<>(launch.environment());
        variables.put("PATH", rustc.getParent() + File.pathSeparator + Runtimes.searchPath());
        return new Launch(
                launch.command(), launch.folder(), readable.stream().distinct().toList(), variables);
    }
}
