package org.polypencil.core.internal;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReleaseTest {
    @TempDir
    Path folder;

    @Test
    void jarsOfTwoReleasesAreRefusedByName() throws IOException {
        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar("roots", "0.3.0"), jar("gcd", "0.1.0")}, null)) {
            assertThatThrownBy(() -> Release.requireOne(loader))
                    .isInstanceOf(LinkageError.class)
                    .hasMessageContaining("polypencil-roots=0.3.0, polypencil-gcd=0.1.0");
        }
    }

    @Test
    void jarsOfOneReleasePass() throws IOException {
        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar("roots", "0.3.0"), jar("gcd", "0.3.0")}, null)) {
            assertThatCode(() -> Release.requireOne(loader)).doesNotThrowAnyException();
        }
    }

    private URL jar(String module, String version) throws IOException {
        Path source = Files.writeString(folder.resolve("package-info.java"), "package org.polypencil." + module + ";");
        ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", "-Xpkginfo:always", source.toString());
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.IMPLEMENTATION_VERSION, version);
        Path jar = folder.resolve(module + ".jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            out.putNextEntry(new JarEntry("org/polypencil/" + module + "/package-info.class"));
            out.write(Files.readAllBytes(folder.resolve("package-info.class")));
        }
        return jar.toUri().toURL();
    }
}
