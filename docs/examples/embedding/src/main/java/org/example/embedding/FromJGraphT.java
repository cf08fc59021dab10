package org.example.embedding;

import io.fedit.editing.Editors;
import io.fedit.editing.Problem;
import io.fedit.editing.Result;
import io.fedit.graph.Instance;
import io.fedit.graph.io.JGraphTBridge;
import io.fedit.listing.Families;
import org.jgrapht.generate.NamedGraphGenerator;
import org.jgrapht.graph.DefaultEdge;

/** Edits a graph of JGraphT, and hands the result back to it. */
public final class FromJGraphT {
  private FromJGraphT() {}

  public static void main(String[] args) {
    org.jgrapht.Graph<Integer, DefaultEdge> petersen = NamedGraphGenerator.petersenGraph();
    Instance network = JGraphTBridge.fromJGraphT(petersen);
    Result result =
        Editors.discover().named("qtm").edit(Problem.of(network, Families.quasiThreshold()));
    org.jgrapht.Graph<String, DefaultEdge> edited = JGraphTBridge.toJGraphT(result.editedGraph());
    System.out.println(result.cost() + " edits leave " + edited.edgeSet().size() + " edges");
  }
}
