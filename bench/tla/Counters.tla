---- MODULE Counters ----
(* Six counters, each weakly fair, with a property of each: 531,441 states. *)
EXTENDS Naturals
VARIABLE count
Processes == 1..6
Init == count = [p \in Processes |-> 0]
Step(p) == count' = [count EXCEPT ![p] = (@ + 1) % 9]
Next == \E p \in Processes : Step(p)
Spec == Init /\ [][Next]_count /\ \A p \in Processes : WF_count(Step(p))
Live == \A p \in Processes : []<>(count[p] = 0)
====
