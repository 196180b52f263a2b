package dev.lacuna.standalone;

import static com.tngtech.archunit.core.importer.ImportOption.Predefined.DO_NOT_INCLUDE_TESTS;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.lacuna.engine.catalogue.Components;
import dev.lacuna.engine.key.Component;
import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.ModelSpec;
import dev.lacuna.engine.plan.Strategy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * A family, method, strategy or analysis is named only in its own packages and in the lists. Its own are its package
 * in the engine, and any of the same last name in another module. The validation and the benchmarks choose components
 * as a user does, so they are left out.
 */
class ComponentBoundariesTest {
    private static final String ROOT = "dev.lacuna.";
    private static final List<String> USERS = List.of("validation", "benchmarks");
    private static final Set<String> LISTS = Set.of("Components", "TableShapes", "FamilyReports", "FamilyDesigns");
    private static final List<Class<?>> LIBRARY_NAMES =
            List.of(ModelSpec.Family.class, Inference.Method.class, Strategy.class);

    /** Where a component's name means something else: t is an element and an attribute of xlsx. */
    private static final Set<String> HOMONYMS = Set.of("SheetCells t", "XmlPart t");

    private static final Pattern LITERAL = Pattern.compile("\"([^\"\\\\]|\\\\.)*\"");

    private static final List<Component> COMPONENTS = Stream.of(
                    Components.ALL.families(),
                    Components.ALL.methods(),
                    Components.ALL.strategies(),
                    Components.ALL.analyses())
            .<Component>flatMap(List::stream)
            .toList();

    private static final JavaClasses PRODUCT =
            new ClassFileImporter().withImportOption(DO_NOT_INCLUDE_TESTS).importPackages("dev.lacuna");

    private static String lastPart(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    private static String home(Component component) {
        return lastPart(component.getClass().getPackageName());
    }

    private static boolean isUser(JavaClass type) {
        return USERS.stream().anyMatch(module -> type.getName().startsWith(ROOT + module + "."));
    }

    @Test
    void eachHasAPackageOfItsOwn() {
        assertThat(COMPONENTS)
                .allSatisfy(component -> assertThat(component.getClass().getPackageName())
                        .matches("dev\\.lacuna\\.engine\\.(family|method|strategy|analysis)\\.\\w+"));
    }

    @Test
    void noOtherCodeUsesItsClasses() {
        Set<String> homes =
                COMPONENTS.stream().map(ComponentBoundariesTest::home).collect(Collectors.toSet());
        var uses = new TreeSet<String>();
        for (JavaClass type : PRODUCT) {
            type.getDirectDependenciesFromSelf().forEach(dependency -> {
                JavaClass target = dependency.getTargetClass().getBaseComponentType();
                String home = lastPart(target.getPackageName());
                if (target.getName().startsWith(ROOT)
                        && homes.contains(home)
                        && !home.equals(lastPart(type.getPackageName()))
                        && !isUser(type)) {
                    uses.add(type.getSimpleName());
                }
            });
        }
        assertThat(uses).isEqualTo(LISTS);
    }

    /** The one exception is MAR, from which every imputation starts. */
    @Test
    void noOtherCodeUsesTheLibrarysNameForIt() {
        var uses = new TreeSet<String>();
        for (Class<?> names : LIBRARY_NAMES) {
            PRODUCT.get(names).getAccessesToSelf().stream()
                    .filter(access -> !access.getOriginOwner().isEquivalentTo(names)
                            && !isUser(access.getOriginOwner())
                            && !access.getName().equals("name"))
                    .forEach(access -> uses.add(access.getOriginOwner().getSimpleName() + " " + access.getName()));
        }
        assertThat(uses).containsExactly("Assignment MAR");
    }

    /** A message may still advise another component, but no code can branch on one. */
    @Test
    void noOtherCodeHasItsNameAsAString() throws IOException {
        var uses = new TreeSet<String>();
        List<Path> sources = sources();
        for (Path source : sources) {
            String file = source.getFileName().toString().replace(".java", "");
            Set<String> literals = LITERAL.matcher(Files.readString(source))
                    .results()
                    .map(found -> found.group().toLowerCase(Locale.ROOT))
                    .collect(Collectors.toSet());
            for (Component component : COMPONENTS) {
                if (literals.contains('"' + component.name().toLowerCase(Locale.ROOT) + '"')
                        && !source.getParent().endsWith(home(component))) {
                    uses.add(file + " " + component.name());
                }
            }
        }
        assertThat(sources).hasSizeGreaterThan(400);
        assertThat(uses).isEqualTo(HOMONYMS);
    }

    private static List<Path> sources() throws IOException {
        var sources = new ArrayList<Path>();
        try (Stream<Path> modules = Files.list(Path.of(".."))) {
            for (Path module : modules.toList()) {
                Path main = module.resolve("src/main/java");
                if (Files.isDirectory(main)
                        && !USERS.contains(module.getFileName().toString())) {
                    try (Stream<Path> files = Files.walk(main)) {
                        files.filter(file -> file.toString().endsWith(".java")).forEach(sources::add);
                    }
                }
            }
        }
        return sources;
    }
}
