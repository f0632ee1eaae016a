package graphstreams.io.molecules;

import graphstreams.io.text.BadRecord;
import graphstreams.io.text.Numbers;
import java.util.Arrays;

/**
 * Reads OpenSMILES text into a {@link Molecule}, in one pass and without allocating. Isotopes,
 * stereo marks, atom maps and a CXSMILES tail are read past. Not thread-safe.
 */
final class SmilesParser {
  private static final int NO_BOND = -1;
  private static final int RING_NUMBERS = 1000;

  private final Molecule molecule;

  /** For each ring number, the atom that opened it plus one, or 0. */
  private final int[] ringAtom = new int[RING_NUMBERS];

  private final byte[] ringBond = new byte[RING_NUMBERS];
  private int[] branches = new int[16];
  private String text = "";
  private int at;
  private int previous;
  private int bond;
  private int openRings;
  private int openBranches;

  SmilesParser(Molecule molecule) {
    this.molecule = molecule;
  }

  void parse(String smiles) {
    if (openRings > 0) {
      Arrays.fill(ringAtom, 0);
    }
    molecule.clear();
    int tail = smiles.endsWith("|") ? smiles.indexOf(" |") : -1;
    text = tail < 0 ? smiles : smiles.substring(0, tail);
    at = 0;
    previous = -1;
    bond = NO_BOND;
    openRings = 0;
    openBranches = 0;
    while (at < text.length()) {
      token(text.charAt(at++));
    }
    if (molecule.atoms == 0) {
      throw new BadRecord("the SMILES is missing");
    }
    if (openRings > 0) {
      throw fault("a ring is never closed");
    }
    if (openBranches > 0) {
      throw fault("a bracket is never closed");
    }
    if (bond != NO_BOND) {
      throw fault("a bond leads to no atom");
    }
  }

  private void token(char c) {
    int element;
    switch (c) {
      case 'C' -> element = take('l') ? Elements.CL : Elements.C;
      case 'B' -> element = take('r') ? Elements.BR : Elements.B;
      case 'c' -> element = Elements.C;
      case 'b' -> element = Elements.B;
      case 'N', 'n' -> element = Elements.N;
      case 'O', 'o' -> element = Elements.O;
      case 'S', 's' -> element = Elements.S;
      case 'P', 'p' -> element = Elements.P;
      case 'F' -> element = Elements.F;
      case 'I' -> element = Elements.I;
      case '*' -> element = 0;
      default -> {
        punctuation(c);
        return;
      }
    }
    atom(element, c >= 'a', 0, Molecule.IMPLIED);
  }

  private void punctuation(char c) {
    switch (c) {
      case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> ring(c - '0');
      case '(' -> openBranch();
      case ')' -> closeBranch();
      case '[' -> bracketAtom();
      case '-' -> bond(take('>') ? Molecule.DATIVE : 1);
      case '<' -> {
        if (!take('-')) {
          throw unexpected();
        }
        bond(Molecule.DATIVE);
      }
      case '=' -> bond(2);
      case '#' -> bond(3);
      case '$' -> bond(4);
      case ':' -> bond(Molecule.AROMATIC);
      case '/', '\\' -> bond(Molecule.DIRECTIONAL);
      case '%' -> ring(longRingNumber());
      case '.' -> {
        if (bond != NO_BOND) {
          throw unexpected();
        }
        previous = -1;
      }
      default -> throw unexpected();
    }
  }

  private void atom(int element, boolean aromatic, int charge, int hydrogens) {
    int atom = molecule.addAtom(element, aromatic, charge, hydrogens);
    if (previous >= 0) {
      molecule.addBond(previous, atom, bond == NO_BOND ? Molecule.UNMARKED : bond);
      noteLiteral(previous, atom, bond);
    }
    previous = atom;
    bond = NO_BOND;
  }

  /** {@code C:C} is how MoSS and our pattern tables write a bond that is known to be aromatic. */
  private void noteLiteral(int from, int to, int kind) {
    if (kind == Molecule.AROMATIC
        && !(molecule.writtenAromatic[from] && molecule.writtenAromatic[to])) {
      molecule.literal = true;
    }
  }

  private void bond(int kind) {
    if (bond != NO_BOND || previous < 0) {
      throw unexpected();
    }
    bond = kind;
  }

  private void openBranch() {
    if (bond != NO_BOND || previous < 0) {
      throw unexpected();
    }
    if (openBranches == branches.length) {
      branches = Arrays.copyOf(branches, 2 * openBranches);
    }
    branches[openBranches++] = previous;
  }

  private void closeBranch() {
    if (bond != NO_BOND || openBranches == 0) {
      throw unexpected();
    }
    previous = branches[--openBranches];
  }

  private int longRingNumber() {
    boolean bracketed = take('(');
    int start = at;
    int number = number(bracketed ? 3 : 2);
    if (bracketed ? number < 0 || !take(')') : at - start < 2) {
      throw fault("% needs a ring number of two digits");
    }
    return number;
  }

  private void ring(int number) {
    if (previous < 0) {
      throw unexpected();
    }
    int other = ringAtom[number] - 1;
    if (other < 0) {
      ringAtom[number] = previous + 1;
      ringBond[number] = (byte) bond;
      openRings++;
    } else {
      int opened = ringBond[number];
      boolean single =
          Math.min(opened, bond) == 1 && Math.max(opened, bond) == Molecule.DIRECTIONAL;
      if (opened != NO_BOND && bond != NO_BOND && opened != bond && !single) {
        throw fault("the two ends of a ring bond differ");
      }
      int kind = Math.max(Molecule.UNMARKED, Math.max(opened, bond));
      molecule.addCheckedBond(other, previous, kind);
      noteLiteral(other, previous, kind);
      ringAtom[number] = 0;
      openRings--;
    }
    bond = NO_BOND;
  }

  private void bracketAtom() {
    number(4);
    boolean aromatic = peek() >= 'a';
    int element = take('*') ? 0 : symbol(aromatic);
    if (take('@') && !take('@') && peek() >= 'A' && peek() <= 'Z' && peek() != 'H') {
      at += 2;
      number(2);
    }
    int hydrogens = take('H') ? Math.abs(number(2)) : 0;
    int charge = 0;
    while (peek() == '+' || peek() == '-') {
      charge += (text.charAt(at++) == '+' ? 1 : -1) * Math.abs(number(2));
    }
    if (hydrogens == 0 && take('H')) {
      hydrogens = Math.abs(number(2));
    }
    if (take(':')) {
      number(9);
    }
    if (!take(']')) {
      at++;
      throw at > text.length() ? fault("a bracket is never closed") : unexpected();
    }
    atom(element, aromatic, charge, hydrogens);
  }

  private int symbol(boolean aromatic) {
    int capital = aromatic ? peek() - 'a' + 'A' : peek();
    at++;
    int element = peek() >= 'a' ? Elements.of(capital, text.charAt(at++)) : Elements.of(capital, 0);
    if (element == 0) {
      throw fault("the atom in square brackets is no element");
    }
    return element;
  }

  /** Up to this many digits, or -1 if there are none. */
  private int number(int mostDigits) {
    int start = at;
    while (at - start < mostDigits && Numbers.isDigit(peek())) {
      at++;
    }
    return (int) Numbers.whole(text, start, at);
  }

  private char peek() {
    return at < text.length() ? text.charAt(at) : '\0';
  }

  private boolean take(char c) {
    boolean there = peek() == c;
    at += there ? 1 : 0;
    return there;
  }

  private BadRecord unexpected() {
    if (text.startsWith("InChI=")) {
      return new BadRecord(BadRecord.quote(text) + " is InChI, " + SmilesTable.NO_INCHI);
    }
    if (SmilesTable.isReaction(text)) {
      return new BadRecord(
          BadRecord.quote(text) + " is reaction SMILES, " + SmilesTable.NO_REACTIONS);
    }
    return fault(
        BadRecord.quote(text.substring(at - 1, at)) + " is out of place at position " + at);
  }

  private BadRecord fault(String reason) {
    return new BadRecord(reason + " in the SMILES " + BadRecord.quote(text));
  }
}
