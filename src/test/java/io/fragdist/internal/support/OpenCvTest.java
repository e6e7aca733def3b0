package io.fragdist.internal.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opencv.core.Core;

class OpenCvTest {
  @Test
  void ippIsOffOnEveryThreadThatLoads() throws Exception {
    OpenCv.load();
    FutureTask<Boolean> usesIpp =
        new FutureTask<>(
            () -> {
              OpenCv.load();
              return Core.useIPP();
            });
    new Thread(usesIpp).start();

    assertThat(usesIpp.get()).isFalse();
    assertThat(Core.getNumThreads()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "Linux, amd64, lib%s.so",
    "Linux, aarch64, lib%s.so",
    "Linux, arm, lib%s.so",
    "Mac OS X, x86_64, lib%s.dylib",
    "Mac OS X, aarch64, lib%s.dylib",
    "Windows 11, amd64, %s.dll",
    "Windows Server 2022, x86, %s.dll"
  })
  void findsEachPlatformsLibrary(String os, String architecture, String file) {
    String folder = "/nu/pattern/opencv/" + OpenCv.platform(os, architecture).orElseThrow();
    assertThat(Core.class.getResource(folder + "/" + file.formatted(Core.NATIVE_LIBRARY_NAME)))
        .isNotNull();
  }

  @Test
  void knowsNoLibraryForOtherPlatforms() {
    assertThat(OpenCv.platform("AIX", "ppc64")).isEmpty();
  }
}
