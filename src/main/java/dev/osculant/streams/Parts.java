package dev.osculant.streams;

import dev.osculant.settings.Engine;
import dev.osculant.settings.Settings;
import dev.osculant.wire.Wire;

/** What the processors are built from. */
public record Parts(Settings settings, Engine engine, Wire wire, Selection selection, Activity activity) {}
