package io.fragdist.project;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaPackage;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String ROOT = "io.fragdist";

  /**
   * Each may use only those before it. A subpackage that is not listed belongs to its parent; "" is
   * the root.
   */
  private static final List<String> LAYERS =
      List.of(
          "internal.support",
          "geometry",
          "tree",
          "ingest.raster",
          "ingest.pixels",
          "ingest.codec",
          "ingest.image",
          "ingest.pdf",
          "ingest.file",
          "ingest.filter",
          "ingest.ink",
          "ingest.rules",
          "ingest.pieces",
          "ingest.cover",
          "ingest.zones",
          "ingest.index",
          "fragment",
          "matrix",
          "group.internal.linkage",
          "group.internal.layout.glyphs",
          "group.internal.layout.lines",
          "group.internal.layout.regions",
          "group.internal.layout.words",
          "group",
          "alike",
          "reassembly.internal.piece",
          "reassembly.internal.ink",
          "reassembly.internal.collection",
          "reassembly.internal.propose",
          "reassembly.internal.fit",
          "reassembly.internal.score",
          "reassembly.internal.assemble",
          "reassembly.internal.match",
          "reassembly.internal.store",
          "reassembly",
          "",
          "app.settings",
          "app.export",
          "app.report",
          "app.store",
          "app.run",
          "app.measure",
          "app.alike",
          "app.match",
          "app.cli",
          "app.launch");

  private static final String[] FRONTS = {"..app.cli..", "..app.launch.."};

  @Test
  void everyPackageHasAPlaceAndAPage() {
    for (JavaClass type : Product.CLASSES) {
      JavaPackage home = type.getPackage();
      assertThat(layer(type)).as("the place of %s", home.getName()).isNotNegative();
      assertThat(home.isAnnotatedWith(NullMarked.class))
          .as("%s has a package-info.java with @NullMarked", home.getName())
          .isTrue();
    }
  }

  @Test
  void packagesUseOnlyThoseBeforeThem() {
    Stream<String> backwards =
        Product.CLASSES.stream()
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(use -> layer(use.getTargetClass()) > layer(use.getOriginClass()))
            .map(Dependency::getDescription);
    assertThat(backwards).isEmpty();
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            Product.CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.endsWith("-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void theMatchCommandUsesOnlyThePublicApiOfReassembly() {
    noClasses()
        .that()
        .resideInAPackage("io.fragdist.app..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("io.fragdist.reassembly.internal..")
        .check(Product.CLASSES);
  }

  @Test
  void onlyTheCommandLinePrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackages(FRONTS)
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(Product.CLASSES);
  }

  @Test
  void theLibraryNeedsNoOptionalDependency() {
    noClasses()
        .that()
        .resideOutsideOfPackage("io.fragdist.app..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("picocli..", "org.yaml..", "me.tongfei..")
        .check(Product.CLASSES);
  }

  /** The place in {@link #LAYERS}, or -1. */
  private static int layer(JavaClass type) {
    String name = type.getBaseComponentType().getPackageName();
    for (int i = 0; i < LAYERS.size(); i++) {
      String layer = LAYERS.get(i);
      if (layer.isEmpty() ? name.equals(ROOT) : (name + ".").startsWith(ROOT + "." + layer + ".")) {
        return i;
      }
    }
    return -1;
  }
}
