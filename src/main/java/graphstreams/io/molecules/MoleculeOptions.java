package graphstreams.io.molecules;

import graphstreams.Internal;
import graphstreams.io.text.ReadOptions;

/** What the user asks of a reader of molecules. An empty text means the default. */
@Internal
public record MoleculeOptions(
    ReadOptions read,
    String smilesColumn,
    String nameColumn,
    String timeColumn,
    boolean charges,
    boolean aromaticAtoms,
    Spelling spelling,
    int threads) {}
