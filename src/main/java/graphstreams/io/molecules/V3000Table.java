package graphstreams.io.molecules;

import graphstreams.io.text.BadRecord;
import graphstreams.io.text.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads the atoms and bonds of a V3000 connection table, and holds them to its COUNTS line. CDK's
 * reader does not, and never returns from some COLLECTION blocks.
 */
final class V3000Table {
  private static final String PREFIX = "M  V30 ";
  private static final int AROMATIC = 4;
  private static final int DATIVE = 9;
  private static final int HYDROGEN_BOND = 10;

  private final Molecule molecule;
  private final Map<String, Integer> atomAt = new HashMap<>();

  /** Each atom's stated valence, or its unpaired electrons negated, or 0. */
  private final List<Integer> valences = new ArrayList<>();

  private int bonds;

  private V3000Table(Molecule molecule) {
    this.molecule = molecule;
  }

  static void read(List<String> lines, Molecule into) {
    V3000Table table = new V3000Table(into);
    String[] counts = {};
    String block = "";
    for (String line : joined(lines)) {
      String[] words = line.strip().split("\\s+", -1);
      if (line.startsWith("END CTAB")) {
        break;
      } else if (words[0].equals("BEGIN") || words[0].equals("END")) {
        block = line.strip();
      } else if (words[0].equals("COUNTS")) {
        counts = words;
      } else if (block.equals("BEGIN ATOM")) {
        table.addAtom(words);
      } else if (block.equals("BEGIN BOND")) {
        table.addBond(words);
      }
    }
    if (counts.length < 3) {
      throw new BadRecord("the V3000 table has no COUNTS line");
    }
    if (Numbers.whole(counts[1]) != into.atoms || Numbers.whole(counts[2]) != table.bonds) {
      throw new BadRecord(
          "the table has %d atoms and %d bonds, but its COUNTS line says %s"
              .formatted(into.atoms, table.bonds, BadRecord.quote(counts[1] + " " + counts[2])));
    }
    table.countHydrogens();
  }

  /** The lines without their prefix; one that ends with a dash runs on. */
  private static List<String> joined(List<String> lines) {
    List<String> joined = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (String line : lines) {
      if (line.startsWith(PREFIX)) {
        boolean runsOn = line.endsWith("-");
        text.append(line, PREFIX.length(), line.length() - (runsOn ? 1 : 0));
        if (!runsOn) {
          joined.add(text.toString());
          text.setLength(0);
        }
      }
    }
    return joined;
  }

  private void addAtom(String[] words) {
    if (words.length < 5) {
      throw malformed("atom", words);
    }
    String symbol = words[1];
    int element =
        symbol.length() > 2
            ? 0
            : Elements.of(symbol.charAt(0), symbol.length() > 1 ? symbol.charAt(1) : 0);
    int atom = molecule.addAtom(element, false, property(words, "CHG="), Molecule.IMPLIED);
    if (atomAt.put(words[0], atom) != null) {
      throw new BadRecord("two atoms have the number " + BadRecord.quote(words[0]));
    }
    int valence = property(words, "VAL=");
    int radical = property(words, "RAD=");
    molecule.hydrogens[atom] = valence < 0 ? 0 : Molecule.IMPLIED;
    valences.add(valence > 0 ? valence : radical == 0 ? 0 : radical == 2 ? -1 : -2);
  }

  private void addBond(String[] words) {
    Integer from = words.length < 4 ? null : atomAt.get(words[2]);
    Integer to = words.length < 4 ? null : atomAt.get(words[3]);
    if (from == null || to == null) {
      throw malformed("bond", words);
    }
    bonds++;
    long type = Numbers.whole(words[1]);
    if (type == DATIVE) {
      molecule.addCheckedBond(from, to, Molecule.DATIVE);
    } else if (type == AROMATIC) {
      molecule.addCheckedBond(from, to, Molecule.AROMATIC);
      molecule.writtenAromatic[from] = true;
      molecule.writtenAromatic[to] = true;
      molecule.hasAromaticAtoms = true;
    } else if (type >= 1 && type <= 3) {
      molecule.addCheckedBond(from, to, (int) type);
    } else if (type != HYDROGEN_BOND) {
      throw new BadRecord(Molfile.QUERY_BOND);
    }
  }

  private void countHydrogens() {
    Molecule m = molecule;
    m.implyHydrogens();
    for (int atom = 0; atom < m.atoms; atom++) {
      int valence = valences.get(atom);
      boolean halogen =
          List.of(Elements.F, Elements.CL, Elements.BR, Elements.I).contains(m.element[atom]);
      int usual = halogen && m.degree[atom] == 0 && m.charge[atom] == 0 ? 1 : m.hydrogens[atom];
      if (!m.writtenAromatic[atom]) {
        m.hydrogens[atom] = Math.max(0, valence > 0 ? valence - m.valence[atom] : usual + valence);
      }
    }
  }

  private static int property(String[] words, String key) {
    for (String word : words) {
      if (word.startsWith(key)) {
        if (!word.substring(key.length()).matches("[-+]?\\d{1,2}")) {
          throw malformed("atom", words);
        }
        return Integer.parseInt(word.substring(key.length()));
      }
    }
    return 0;
  }

  private static BadRecord malformed(String what, String[] words) {
    return new BadRecord(
        "the " + what + " line " + BadRecord.quote(String.join(" ", words)) + " is malformed");
  }
}
