package rectangularia.server.doctor;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import rectangularia.hosting.process.Sandbox;
import rectangularia.server.doctor.Diagnosis.Remedy;

/**
 * Says why the sandbox is refused. Bubblewrap's message is much the same for every cause, so this reads the kernel's
 * settings, and names every cause that is present: a container on Ubuntu 24.04 has two.
 *
 * @param root the folder that holds {@code proc}
 */
record SandboxCheck(Path root) {
    private static final String SUBJECT = "Sandbox";
    private static final String EFFECT = "Uploaded bots are refused, and those in the bots folder run unconfined.";

    static final Diagnosis TURNED_OFF = Diagnosis.warning(
            SUBJECT, "The settings turn it off. " + EFFECT, "For a class, set rectangularia.sandbox to true.");

    private static final Remedy INSTALL = new Remedy(
            "Install bubblewrap, and the tools that start it. On Debian and Ubuntu:",
            "sudo apt install bubblewrap util-linux mount");

    private static final Remedy APPARMOR = new Remedy(
            "AppArmor keeps user namespaces from programs that have no profile, as on Ubuntu 24.04. Give bubblewrap one:",
            """
            echo 'abi <abi/4.0>, profile bwrap /usr/bin/bwrap flags=(unconfined) { userns, }' |
              sudo tee /etc/apparmor.d/bwrap
            sudo apparmor_parser -r /etc/apparmor.d/bwrap""");

    private static final Remedy CONTAINER = new Remedy(
            "This is a container. Docker's default seccomp profile forbids namespaces, its AppArmor profile forbids"
                    + " mounts, and it masks parts of /proc. Start the container with:",
            """
            --security-opt seccomp=unconfined --security-opt apparmor=unconfined \\
            --security-opt systempaths=unconfined""");

    private static final Remedy SERVICE = new Remedy(
            "This process has a seccomp filter or a partly covered /proc. Under systemd, take RestrictNamespaces,"
                    + " RestrictAddressFamilies, SystemCallFilter, ProtectHostname, ProtectKernelTunables,"
                    + " ProtectKernelLogs and ProcSubset out of the unit.");

    private static final Remedy UNKNOWN = new Remedy(
            "Look in the kernel's log (sudo dmesg) for what refuses this command to the server's user:",
            "bwrap --unshare-all --unshare-user --ro-bind / / --proc /proc true");

    Diagnosis of(Sandbox sandbox) {
        if (sandbox.works()) {
            return read("proc/self/status").matches("(?s).*\\bUid:\\s+0\\s.*")
                    ? Diagnosis.warning(
                            SUBJECT,
                            "Bubblewrap works for root, who may do what is refused to other users.",
                            "Run the server as an ordinary user, and check it as that user.")
                    : Diagnosis.ok(SUBJECT, "Bubblewrap confines the bots.");
        }
        String problem = sandbox.problem().orElseThrow();
        String finding = "There is no sandbox, because " + problem + ". " + EFFECT;
        return problem.equals(Sandbox.NOT_LINUX)
                ? Diagnosis.warning(SUBJECT, finding, "For a class, run the server on Linux.")
                : Diagnosis.problem(SUBJECT, finding, remedies(problem));
    }

    private List<Remedy> remedies(String problem) {
        List<Remedy> remedies = new ArrayList<>();
        if (problem.matches(".*(is not installed|not found|Cannot run program).*")) {
            remedies.add(INSTALL);
        }
        if (read("proc/sys/user/max_user_namespaces").equals("0")) {
            remedies.add(kernelSetting("user.max_user_namespaces=15000"));
        }
        if (read("proc/sys/kernel/unprivileged_userns_clone").equals("0")) {
            remedies.add(kernelSetting("kernel.unprivileged_userns_clone=1"));
        }
        boolean container = Files.exists(root.resolve(".dockerenv")) || Files.exists(root.resolve("run/.containerenv"));
        boolean filtered = read("proc/self/status").matches("(?s).*\\bSeccomp:\\s+2\\b.*");
        boolean apparmor =
                read("proc/sys/kernel/apparmor_restrict_unprivileged_userns").equals("1");
        if (container) {
            remedies.add(CONTAINER);
        } else if (filtered || problem.contains("mount proc")) {
            remedies.add(SERVICE);
        }
        if (apparmor) {
            remedies.add(
                    container
                            ? new Remedy("On the container's host: " + APPARMOR.advice(), APPARMOR.commands())
                            : APPARMOR);
        }
        // An old bubblewrap is started through unshare, so the remedies for bubblewrap itself do not help it.
        if (problem.startsWith(Sandbox.OLD_BUBBLEWRAP) && (apparmor || remedies.isEmpty())) {
            remedies.add(new Remedy("Install bubblewrap 0.8 or later, which needs no help from unshare and mount."));
        }
        return remedies.isEmpty() ? List.of(UNKNOWN) : remedies;
    }

    private static Remedy kernelSetting(String setting) {
        return new Remedy(
                "The kernel is set to refuse user namespaces. Allow them:",
                "echo " + setting + " | sudo tee -a /etc/sysctl.d/99-rectangularia.conf\nsudo sysctl --system");
    }

    /** Empty if this kernel has no such file. A sysctl gives its value only to a first read that is large enough. */
    private String read(String file) {
        try (BufferedReader text = Files.newBufferedReader(root.resolve(file), StandardCharsets.ISO_8859_1)) {
            return text.lines().collect(Collectors.joining("\n")).strip();
        } catch (IOException | UncheckedIOException absent) {
            return "";
        }
    }
}
