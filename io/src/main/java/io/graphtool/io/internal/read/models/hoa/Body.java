package io.graphtool.io.internal.read.models.hoa;

import io.graphtool.core.Digraph;
import io.graphtool.io.internal.read.models.hoa.Lexer.Kind;
import io.graphtool.io.internal.source.BadInput;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The states and edges of an automaton. States become vertices in the order in which they are
 * listed, so memory follows the size of the file and not the numbers in it. Edges with a label that
 * no letter satisfies are left out; the others are the arcs.
 */
final class Body {
  /** The label of an edge whose letter is its index in binary. */
  static final int IMPLICIT = -1;

  /** The index of an edge that the file does not have: the loop at a dead end. */
  private static final int ADDED_EDGE = -1;

  private static final int NO_VERTEX = -1;

  /** Tools repeat a few labels. Where they do not, more would only fill the memory. */
  private static final int MAX_KNOWN_LABELS = 1 << 16;

  final LabelSolver solver;
  final IntArrayList stateOfVertex = new IntArrayList();
  final Map<Integer, String> nameOfVertex = new HashMap<>();
  final IntArrayList edgeOfArc = new IntArrayList();
  final IntArrayList labelOfArc = new IntArrayList();
  final IntArrayList signatureOfArc = new IntArrayList();

  /** The distinct lists of acceptance sets. */
  final List<int[]> signatures = new ArrayList<>();

  private final Lexer lexer;
  private final Header<?> header;
  private final boolean loopsAtDeadEnds;
  private final Map<String, Integer> labelOfText = new HashMap<>();
  private final Map<IntList, Integer> knownSignatures = new HashMap<>();
  private final IntArrayList offsets = IntArrayList.of(0);
  private final IntArrayList targetStates = new IntArrayList();
  private final IntArrayList sets = new IntArrayList();

  /**
   * The states below this were listed in order, as nearly all are, and so are their own vertices.
   */
  private int orderedCount;

  private final Int2IntOpenHashMap vertexOfLaterState = new Int2IntOpenHashMap();

  /** Reads up to {@code --END--}, which stays the current token. */
  Body(Lexer lexer, Header<?> header, boolean loopsAtDeadEnds) {
    this.loopsAtDeadEnds = loopsAtDeadEnds;
    this.lexer = lexer;
    this.header = header;
    solver = new LabelSolver(header.labels);
    vertexOfLaterState.defaultReturnValue(NO_VERTEX);
    while (lexer.isHeader("State:")) {
      readState();
    }
    if (lexer.kind() != Kind.END) {
      throw lexer.unexpected((stateOfVertex.isEmpty() ? "" : "an edge, ") + "'State:' or --END--");
    }
  }

  int vertexCount() {
    return stateOfVertex.size();
  }

  /** Returns the smallest state that has no vertex. */
  int firstMissingState() {
    int state = orderedCount;
    while (vertexOf(state) != NO_VERTEX) {
      state++;
    }
    return state;
  }

  /** A state that was never listed gets a vertex with no edges. */
  void replaceByVertices(IntArrayList states) {
    for (int i = 0; i < states.size(); i++) {
      int state = states.getInt(i);
      if (vertexOf(state) == NO_VERTEX) {
        addVertex(state);
        sets.clear();
        endState(state, IMPLICIT);
      }
      states.set(i, vertexOf(state));
    }
  }

  Digraph toDigraph() {
    replaceByVertices(targetStates);
    return Digraph.of(offsets.toIntArray(), targetStates.elements());
  }

  private int vertexOf(int state) {
    return state < orderedCount ? state : vertexOfLaterState.get(state);
  }

  private int addVertex(int state) {
    if (state == orderedCount && state == stateOfVertex.size()) {
      orderedCount++;
    } else {
      vertexOfLaterState.put(state, stateOfVertex.size());
    }
    stateOfVertex.add(state);
    return stateOfVertex.size() - 1;
  }

  private void readState() {
    long line = lexer.line();
    lexer.advance();
    int stateLabel = readLabel();
    int state = header.checkState(lexer.takeNumber("a state's number"), line);
    if (vertexOf(state) != NO_VERTEX) {
      throw new BadInput("state " + state + " is listed twice", "join the two lists").at(line);
    }
    int vertex = addVertex(state);
    if (lexer.kind() == Kind.STRING) {
      nameOfVertex.put(vertex, lexer.take(Kind.STRING, "a name"));
    }
    sets.clear();
    readSets();
    int implicitEdges = readEdges(state, stateLabel);
    int propositions = header.propositions.size();
    if (implicitEdges > 0 && (propositions > 30 || implicitEdges != 1 << propositions)) {
      throw new BadInput(
              "state "
                  + state
                  + " has "
                  + implicitEdges
                  + " edges without labels, not one for each of the 2^"
                  + propositions
                  + " letters",
              "label them, or list them all")
          .at(line);
    }
    endState(state, stateLabel);
  }

  private void endState(int state, int stateLabel) {
    if (loopsAtDeadEnds && offsets.topInt() == targetStates.size()) {
      int label = stateLabel != IMPLICIT ? stateLabel : header.letter(0);
      if (solver.isSatisfiable(label)) {
        addArc(state, ADDED_EDGE, label, signature());
      }
    }
    offsets.add(targetStates.size());
  }

  private void addArc(int targetState, int edge, int label, int signature) {
    targetStates.add(targetState);
    edgeOfArc.add(edge);
    labelOfArc.add(label);
    signatureOfArc.add(signature);
  }

  /** Returns how many of the edges have implicit labels. */
  private int readEdges(int state, int stateLabel) {
    int stateSets = sets.size();
    int stateSignature = signature();
    boolean labelled = lexer.isSymbol('[');
    int edge = 0;
    for (; lexer.kind() == Kind.NUMBER || lexer.isSymbol('['); edge++) {
      if (lexer.isSymbol('[') && stateLabel != IMPLICIT) {
        throw new BadInput("state " + state + " and its edge both have a label", "keep one kind")
            .at(lexer.line());
      } else if (lexer.isSymbol('[') != labelled) {
        throw new BadInput("only some edges of state " + state + " have labels", "label them all")
            .at(lexer.line());
      }
      int label = labelled ? readLabel() : stateLabel;
      int target = header.readState();
      readSets();
      if (label == IMPLICIT || solver.isSatisfiable(label)) {
        addArc(target, edge, label, sets.size() == stateSets ? stateSignature : signature());
      }
      sets.size(stateSets);
    }
    return labelled || stateLabel != IMPLICIT ? 0 : edge;
  }

  private int readLabel() {
    if (!lexer.isSymbol('[')) {
      return IMPLICIT;
    }
    String text = lexer.bracketedText();
    Integer known = labelOfText.get(text);
    if (text != null && known != null) {
      lexer.skipBracketed(text);
      return known;
    }
    lexer.advance();
    int label = header.readLabel();
    lexer.expect(']');
    if (text != null && labelOfText.size() < MAX_KNOWN_LABELS) {
      labelOfText.put(text, label);
    }
    return label;
  }

  private void readSets() {
    if (lexer.skip('{')) {
      while (lexer.kind() == Kind.NUMBER) {
        sets.add(header.readSet());
      }
      lexer.expect('}');
    }
  }

  private int signature() {
    Integer signature = knownSignatures.get(sets);
    if (signature == null) {
      signature = signatures.size();
      signatures.add(sets.toIntArray());
      knownSignatures.put(IntArrayList.wrap(signatures.get(signature)), signature);
    }
    return signature;
  }
}
