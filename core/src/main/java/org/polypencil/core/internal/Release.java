package org.polypencil.core.internal;

import java.lang.module.ModuleDescriptor;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Refuses to run when the jars of polypencil come from different releases. The modules share internal packages, which
 * change between releases, so a mixture would fail later with a missing method, or compute something else.
 */
public final class Release {
    private static final List<String> MODULES = List.of(
            "core", "linalg", "bases", "pencils", "clustering", "roots", "gcd", "bezier", "systems", "parametric");

    private Release() {}

    /** Throws a {@link LinkageError} that lists the versions, unless the modules beside this one all have the same. */
    public static void requireOne() {
        requireOne(Release.class.getClassLoader());
    }

    static void requireOne(@Nullable ClassLoader loader) {
        Map<String, String> versions = new LinkedHashMap<>();
        for (String module : MODULES) {
            String version = version("org.polypencil." + module, loader);
            if (version != null) {
                versions.put("polypencil-" + module, version);
            }
        }
        if (new HashSet<>(versions.values()).size() > 1) {
            throw new LinkageError("the jars of polypencil come from different releases, " + versions
                    + "; give them all one version, which importing polypencil-bom does");
        }
    }

    /** Returns null if the package is absent, or is not in a jar that states a version. */
    private static @Nullable String version(String name, @Nullable ClassLoader loader) {
        try {
            Class<?> marker = Class.forName(name + ".package-info", false, loader);
            ModuleDescriptor module = marker.getModule().getDescriptor();
            return module == null
                    ? marker.getPackage().getImplementationVersion()
                    : module.rawVersion().orElse(null);
        } catch (ClassNotFoundException absent) {
            return null;
        }
    }
}
