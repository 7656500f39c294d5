package rectangularia.hosting.process;

import static org.assertj.core.api.Assertions.assertThat;
import static rectangularia.hosting.TestBots.sandbox;
import static rectangularia.hosting.TestBots.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RustupTest {
    @TempDir
    Path home;

    private Path script(String path, String lines) {
        Path file = write(home, path, "#!/bin/sh\n" + lines).resolve(path);
        assertThat(file.toFile().setExecutable(true)).isTrue();
        return file;
    }

    @Test
    void aBotSeesTheToolchainAndNothingElseOfTheHomeFolder() throws IOException {
        Path rustc = script(".rustup/toolchains/stable/bin/rustc", "find " + home + " -type f");
        Path rustup = script(".cargo/bin/rustup", "echo " + rustc);
        write(
                home,
                ".cargo/credentials.toml",
                "",
                ".rustup/settings.toml",
                "",
                ".rustup/toolchains/stable/lib/std",
                "");
        Path bot = Files.createDirectory(home.resolve("bot"));
        Launch plain = new Launch(List.of("/bin/sh", "-c", "rustc"), WorkFolder.inPlace(bot, bot), List.of(), Map.of());
        Rustup found = Rustup.behind(Files.createLink(rustup.resolveSibling("rustc"), rustup))
                .orElseThrow();
        BotLog log = new BotLog(null);

        assertThat(Job.run(found.addTo(plain), sandbox(), log, 10)).isEmpty();

        assertThat(log.text().lines())
                .containsExactlyInAnyOrder(rustc.toString(), home + "/.rustup/toolchains/stable/lib/std");
    }

    @Test
    void aCompilerThatOnlyLiesBesideRustupIsUsedAsItIs() {
        script("bin/rustup", "echo /bin/sh");

        assertThat(Rustup.behind(script("bin/rustc", ""))).isEmpty();
    }
}
