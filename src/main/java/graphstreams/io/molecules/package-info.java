/** SMILES, SDF and aromaticity. */
@NullMarked
package graphstreams.io.molecules;

import org.jspecify.annotations.NullMarked;
