---- MODULE Queue ----
(* A queue that only a constraint keeps short: 531,440 states. *)
EXTENDS Naturals, Sequences
VARIABLES queue, parity
vars == <<queue, parity>>
Init == queue = <<>> /\ parity = 0
Put(item) == queue' = Append(queue, item) /\ UNCHANGED parity
Take == queue # <<>> /\ queue' = Tail(queue) /\ parity' = 1 - parity
Next == Take \/ \E item \in 1..3 : Put(item)
Spec == Init /\ [][Next]_vars /\ WF_vars(Take) /\ WF_vars(\E item \in 1..3 : Put(item))
Short == Len(queue) <= 11
Live == parity = 1 ~> parity = 0
====
