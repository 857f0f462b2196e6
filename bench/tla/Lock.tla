---- MODULE Lock ----
(* Four processes at a strongly fair lock, which count their turns: 702,768 states. *)
EXTENDS Naturals
VARIABLES phase, turns
vars == <<phase, turns>>
Processes == 1..4
Init == phase = [p \in Processes |-> "idle"] /\ turns = [p \in Processes |-> 0]
Move(p, from, to) == phase[p] = from /\ phase' = [phase EXCEPT ![p] = to]
Ask(p) == Move(p, "idle", "waiting") /\ UNCHANGED turns
Enter(p) == /\ \A q \in Processes : phase[q] # "inside"
            /\ Move(p, "waiting", "inside")
            /\ UNCHANGED turns
Leave(p) == Move(p, "inside", "idle") /\ turns' = [turns EXCEPT ![p] = (@ + 1) % 11]
Next == \E p \in Processes : Ask(p) \/ Enter(p) \/ Leave(p)
Spec == Init /\ [][Next]_vars /\ \A p \in Processes : SF_vars(Enter(p)) /\ WF_vars(Leave(p))
Live == phase[1] = "waiting" ~> phase[1] = "inside"
====
