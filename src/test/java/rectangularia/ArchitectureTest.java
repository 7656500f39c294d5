package rectangularia;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.stereotype.Controller;

class ArchitectureTest {
    private static final List<String> LAYERS = List.of(
            "javafx.util",
            "rectangularia.launcher",
            "rectangularia.support",
            "rectangularia.network",
            "rectangularia.revenue",
            "rectangularia.auction",
            "rectangularia.bots",
            "railway.sim",
            "rectangularia.hosting",
            "rectangularia.people",
            "rectangularia.tournament",
            "rectangularia.rating",
            "rectangularia.debrief",
            "rectangularia.cli",
            "rectangularia.server");

    private static final ArchRule NO_CYCLES = slices().matching("(**)").should().beFreeOfCycles();

    /** Released bots are written against these names, so they cannot be told apart now. */
    private static final Set<String> RELEASED_NAMESAKES =
            Set.of("rectangularia.auction.Move$Bid", "rectangularia.auction.Move$Pass", "railway.sim.utils.Bid");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("rectangularia", "railway", "javafx.util");

    @Test
    void importsPointOnlyUpTheListOfPackages() {
        for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
            noClasses()
                    .that()
                    .resideInAPackage(LAYERS.get(layer) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(withSubpackages(LAYERS.subList(layer + 1, LAYERS.size())))
                    .check(PRODUCT);
        }
    }

    @Test
    void theListOfPackagesLeavesOutOnlyMain() {
        classes()
                .that()
                .resideOutsideOfPackage("rectangularia")
                .should()
                .resideInAnyPackage(withSubpackages(LAYERS))
                .check(PRODUCT);
    }

    @Test
    void noPackagesDependOnEachOther() {
        NO_CYCLES.check(PRODUCT);
    }

    @Test
    void aCycleInsideTheServerIsCaught(@TempDir Path folder) throws IOException {
        Path planted = Files.writeString(
                folder.resolve("Planted.java"),
                "package rectangularia.server.maps; class Planted { rectangularia.server.games.GameStatus status; }");
        ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        null,
                        "-proc:none",
                        "-cp",
                        "target/classes",
                        "-d",
                        folder.toString(),
                        planted.toString());
        JavaClasses withCycle =
                new ClassFileImporter().importPaths(folder, Path.of("target/classes/rectangularia/server"));

        assertThatThrownBy(() -> NO_CYCLES.check(withCycle)).hasMessageContainingAll("Cycle detected", "Planted");
    }

    @Test
    void noTwoTypesShareAName() {
        Map<String, List<String>> byName = PRODUCT.stream()
                .filter(type -> !type.isAnonymousClass() && !RELEASED_NAMESAKES.contains(type.getName()))
                .filter(type -> !type.getSimpleName().equals("package-info"))
                .collect(Collectors.groupingBy(
                        JavaClass::getSimpleName, Collectors.mapping(JavaClass::getName, Collectors.toList())));

        assertThat(byName.values().stream().filter(types -> types.size() > 1)).isEmpty();
    }

    @Test
    void onlyTheServerKnowsSpring() {
        noClasses()
                .that()
                .resideOutsideOfPackage("rectangularia.server..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "jakarta..")
                .check(PRODUCT);
    }

    @Test
    void onlyRepositoriesHoldSql() {
        noClasses()
                .that()
                .haveSimpleNameNotEndingWith("Repository")
                .and()
                .resideOutsideOfPackage("rectangularia.server.storage")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.springframework.jdbc.core..")
                .check(PRODUCT);
    }

    @Test
    void onePackageOwnsEachTable() throws IOException {
        Pattern use = Pattern.compile("\\b(?:FROM|INTO|UPDATE|JOIN)\\s+([a-z_]+)\\b");
        Map<String, Set<Path>> users = new TreeMap<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(each -> each.toString().endsWith("Repository.java"))
                    .toList()) {
                use.matcher(Files.readString(file))
                        .results()
                        .forEach(found -> users.computeIfAbsent(found.group(1), table -> new TreeSet<>())
                                .add(file.getParent()));
            }
        }

        assertThat(users)
                .containsKeys("games", "maps")
                .allSatisfy((table, packages) -> assertThat(packages).as(table).hasSize(1));
    }

    /** Neither the compiler nor the rules above would see such a call. */
    @Test
    void templatesCallNoBeans() throws IOException {
        Pattern call = Pattern.compile("[$*]\\{[^\"]*?(?<![\\w.])@[A-Za-z']");
        Path templates = Path.of("frontend/templates");
        Set<Path> calling = new TreeSet<>();
        try (Stream<Path> files = Files.walk(templates)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (call.matcher(Files.readString(file)).find()) {
                    calling.add(templates.relativize(file));
                }
            }
        }

        assertThat("th:if=\"${map != null and !@visibility.isHidden(map.id)}\"").containsPattern(call);
        assertThat(calling).isEmpty();
    }

    @Test
    void controllersArePackagePrivate() {
        classes()
                .that()
                .areMetaAnnotatedWith(Controller.class)
                .should()
                .bePackagePrivate()
                .check(PRODUCT);
    }

    @Test
    void everyPackageIsCheckedForNulls() {
        assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
                .isNotEmpty()
                .allMatch(each -> each.isAnnotatedWith(NullMarked.class));
    }

    private static String[] withSubpackages(List<String> packages) {
        return packages.stream().map(name -> name + "..").toArray(String[]::new);
    }
}
