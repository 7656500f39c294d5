package rectangularia.server.doctor;

import static org.assertj.core.api.Assertions.assertThat;
import static rectangularia.hosting.TestBots.write;
import static rectangularia.server.doctor.DoctorCommandTest.assertProblem;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.hosting.TestBots;
import rectangularia.hosting.process.Sandbox;
import rectangularia.server.doctor.Diagnosis.Grade;
import rectangularia.testing.Needs;

/** A folder stands in for the /proc of machines that refuse the sandbox, and scripts for their programs. */
class MachineChecksTest {
    private static final Sandbox NONE = Sandbox.none("this is a test");
    private static final String APPARMOR = "proc/sys/kernel/apparmor_restrict_unprivileged_userns";
    private static final String STATUS = "proc/self/status";
    private static final String FILTERED = "Uid:\t1000\t1000\nSeccomp:\t2\nSeccomp_filters:\t1\n";

    @TempDir
    Path root;

    @Test
    void ubuntusAppArmorIsNamedOnlyWhenItsRestrictionIsOn() {
        assertThat(remediesWith(APPARMOR, "1\n")).singleElement().asString().contains("userns,", "apparmor_parser");
        assertThat(remediesWith(APPARMOR, "0\n")).singleElement().asString().contains("dmesg");
    }

    @Test
    void aFilterIsDockersInAContainerAndSystemdsOutside() {
        assertThat(remediesWith(STATUS, FILTERED)).singleElement().asString().contains("SystemCallFilter");
        assertThat(remediesWith(".dockerenv", "")).singleElement().asString().contains("seccomp=unconfined");
    }

    @Test
    void everyCauseThatIsPresentIsNamed() {
        assertThat(remediesWith(
                        STATUS,
                        FILTERED,
                        ".dockerenv",
                        "",
                        APPARMOR,
                        "1\n",
                        "proc/sys/kernel/unprivileged_userns_clone",
                        "0\n"))
                .satisfiesExactly(
                        kernel -> assertThat(kernel).contains("kernel.unprivileged_userns_clone=1"),
                        docker -> assertThat(docker).contains("seccomp=unconfined"),
                        apparmor -> assertThat(apparmor).contains("container's host", "apparmor_parser"));
    }

    @Test
    void aMissingBubblewrapIsToBeInstalled() {
        assertThat(new SandboxCheck(root)
                        .of(Sandbox.using(root.resolve("bwrap")))
                        .remedies())
                .singleElement()
                .asString()
                .contains("apt install bubblewrap");
    }

    @Test
    void aSandboxThatWorksForRootProvesLittle() {
        SandboxCheck check = new SandboxCheck(root);
        write(root, STATUS, "Uid:\t0\t0\n");
        assertThat(check.of(TestBots.sandbox()).grade()).isEqualTo(Grade.WARNING);
        write(root, STATUS, FILTERED, APPARMOR, "1\n");
        assertThat(check.of(TestBots.sandbox()).grade()).isEqualTo(Grade.OK);
    }

    @Test
    void javaMustBeAJdkThatStarts() {
        assertProblem(RuntimeChecks.java(NONE, root), "not a full JDK");
        write(root, "lib/ct.sym", "");
        script("bin/java", "echo 'no libjli.so'; exit 127");
        assertProblem(RuntimeChecks.java(NONE, root), "does not start for a bot (no libjli.so)");
    }

    @Test
    void pythonMustBeThereNewEnoughAndInSightOfTheSandbox() {
        assertProblem(RuntimeChecks.python(NONE, Optional.empty()), "no python3");
        assertProblem(RuntimeChecks.python(NONE, Optional.of(script("old", "echo Python 3.8.10"))), "3.8.10 at");
        Optional<Path> recent = Optional.of(script("recent", "echo Python 3.10.12"));
        assertThat(RuntimeChecks.python(NONE, recent).grade()).isEqualTo(Grade.OK);
        assertProblem(RuntimeChecks.python(TestBots.sandbox(), recent), "does not start for a bot");
    }

    @Test
    void theDataFolderMustBeAFolderWithRoom() {
        assertProblem(FolderCheck.of(write(root, "file", "").resolve("file/data")), "file is not a folder");
        assertProblem(FolderCheck.withRoom("It is there", 5_000_000), "has 5 MB free");
        assertThat(FolderCheck.withRoom("It is there", 500_000_000).grade()).isEqualTo(Grade.WARNING);
        assertThat(FolderCheck.withRoom("It is there", 5_000_000_000L).grade()).isEqualTo(Grade.OK);
    }

    private List<String> remediesWith(String... filesAndTexts) {
        Sandbox refused = Sandbox.using(script("bwrap", "echo 'bwrap: setting up uid map: Permission denied'; exit 1"));
        Diagnosis found = new SandboxCheck(write(root, filesAndTexts)).of(refused);
        assertProblem(found, "setting up uid map");
        return found.remedies().stream().map(String::valueOf).toList();
    }

    private Path script(String name, String body) {
        Needs.program("sh");
        Path file = write(root, name, "#!/bin/sh\n" + body + "\n").resolve(name);
        assertThat(file.toFile().setExecutable(true)).isTrue();
        return file;
    }

    private static void assertProblem(Diagnosis found, String words) {
        assertThat(found.finding()).contains(words);
        assertThat(found.grade()).isEqualTo(Grade.PROBLEM);
        assertThat(found.remedies()).isNotEmpty();
    }
}
