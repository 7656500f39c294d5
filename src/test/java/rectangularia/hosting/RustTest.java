package rectangularia.hosting;

import static org.assertj.core.api.Assertions.assertThat;
import static rectangularia.hosting.TestBots.limit;
import static rectangularia.hosting.TestBots.load;
import static rectangularia.hosting.TestBots.play;
import static rectangularia.hosting.TestBots.sandboxIf;
import static rectangularia.hosting.TestBots.write;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rectangularia.hosting.TestBots.Played;
import rectangularia.testing.Needs;

class RustTest {
    private static final String BOT = """
            use std::io::BufRead;
            fn main() {
                eprintln!("hello from Rust");
                for (number, line) in std::io::stdin().lock().lines().enumerate() {
                    if number == 0 { println!("{}", r#"{"type":"ready"}"#); }
                    else if line.unwrap().contains(r#""turn""#) { println!("{}", r#"{"type":"pass"}"#); }
                }
            }""";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | rustc, -o, bot, src/main.rs
            true  | cargo, build, --release
            false | cargo, build, --release
            false | sh, -c, rustc -o bot src/main.rs
            """)
    void aBotBuildsAndPlays(boolean sandboxed, String build) {
        Needs.program("rustc");
        Needs.program("cargo");
        write(folder, "bot.yml", "build: [" + build + "]", "src/main.rs", BOT);
        write(folder, "Cargo.toml", "[package]\nname = \"mine\"\nversion = \"1.0.0\"\nedition = \"2021\"");
        write(folder, "rust-toolchain.toml", "[toolchain]\nchannel = \"only-its-author-has-it\"");

        Played game = play(load(folder, sandboxIf(sandboxed)), limit(10));

        assertThat(game.fouls()).isEmpty();
        assertThat(game.log()).contains("hello from Rust");
    }
}
