; after find-known-calls, language known-calls, source albs, format 1
; Lists that share a buffer never see each other's additions.
(program
  (function show ((xs.1 (list (tuple byte (list byte))))) (unit)
    (if (int= (list-length xs.1) 0)
      (write-byte 10b)
      (block
        (let (c.1 byte) (text.1 (list byte)) (list-get xs.1 0))
        (do (write-byte c.1))
        (do (write-text text.1))
        (call show (list-drop xs.1 1)))))
  (function item ((c.1 byte)) (tuple byte (list byte)) (tuple c.1 (list byte c.1)))
  (function deque ((xs.1 (list int)) (n.1 int)) (list int)
    (if (int= n.1 0)
      xs.1
      (call deque (list-push-back (list-push-front xs.1 n.1) n.1) (int- n.1 1))))
  (function queue ((xs.1 (list (list int))) (n.1 int)) int
    (if (int= n.1 0)
      (list-get (list-get xs.1 0) 0)
      (call queue (list-push-back (list-drop xs.1 1) (list int n.1)) (int- n.1 1))))
  (function program-start () int
    (block
      (let (a.1 (list (tuple byte (list byte))))
        (list-push-back (list (tuple byte (list byte))) (call item 97b)))
      (let (ab.1 (list (tuple byte (list byte)))) (list-push-back a.1 (call item 98b)))
      (let (ac.1 (list (tuple byte (list byte)))) (list-push-back a.1 (call item 99b)))
      (do (call show (list-concat ab.1 ab.1))) ; out: aabbaabb
      (do (call show (list-concat a.1 ac.1))) ; out: aaaacc
      (do (call show (list-push-back (list-take ab.1 1) (call item 100b)))) ; out: aadd
      (do (call show (list-push-front (list-drop ac.1 1) (call item 101b)))) ; out: eecc
      (let (d.1 (list int)) (call deque (list int) 20000))
      (do (write-int (int+ (list-get d.1 19999) (list-get d.1 39999))))
      (do (write-byte 10b)) ; out: 20001
      (do (write-int (call queue (list (list int) (list int 0) (list int 0) (list int 0)) 20000)))
      (do (write-byte 10b)) ; out: 3
      (let (units.1 (list (unit))) (list-push-front (list-concat (list (unit) (unit)) (list (unit) (unit))) (unit)))
      (do (write-int (list-length (list-push-back units.1 (unit)))))
      (do (write-byte 10b)) ; out: 4
      0)))
