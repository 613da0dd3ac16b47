; The common cases of allocating, counting and adding to a list. Each function whose name is that of
; an operation of the language machine does that operation. Operands may nest here.
; Only those that a program needs are read, so each starts at the margin, and nothing inside it does.

; Takes a cell off the free list for its size in words, and gives it a header with a count of 1.
; A free cell's first word links to the next.
(function allocate ((words int) (tag int) (counted int)) address
  (block
    (let (list address) (element (free-lists) words 8L))
    (let (first address) (load free-list address list 0))
    (let (cell address)
      (if (likely (long!= (address->long first) 0L)) first (albsc_refill (int->long words))))
    (do (store free-list list 0 (load header address cell 0)))
    (do (set-header cell words tag counted))
    cell))

(function set-header ((cell address) (words int) (tag int) (counted int)) (unit)
  (store header cell 0 (join-halves 1 (int+ tag (int+ (int* words 65536) (int* counted 16777216))))))

; Puts a cell back, without looking at its fields.
(function free-cell ((cell address) (words int)) (unit)
  (block
    (let (list address) (element (free-lists) words 8L))
    (do (store header cell 0 (load free-list address list 0)))
    (store free-list list 0 cell)))

(function is-immediate ((value address)) bool
  (int!= (int-and (long->int (address->long value)) 1) 0))

(function is-unshared ((object address)) bool
  (int= (load count int object 0) 1))

(function retain-object ((object address)) (unit)
  (store count object 0 (int+ (load count int object 0) 1)))

(function retain-any ((value address)) (unit)
  (if (call is-immediate value) (unit) (retain-object value)))

; For an object that has another owner.
(function release-shared ((object address)) (unit)
  (store count object 0 (int- (load count int object 0) 1)))

(function release-object ((object address)) (unit)
  (if (is-unshared object) (albsc_free object) (release-shared object)))

; For an object that holds no others.
(function release-flat ((object address)) (unit)
  (if (is-unshared object) (albsc_free_flat object) (release-shared object)))

(function release-any ((value address)) (unit)
  (if (call is-immediate value) (unit) (release-object value)))

; A compact case is an immediate if its long fits 32 bits, and else an object.
(function pack-long ((tag int) (n long)) address
  (block
    (let (low int) (long->int n))
    (if (likely (long= (int->long low) n))
      (long->address (join-halves (int+ (int* tag 2) 1) low))
      (block
        (let (cell address) (allocate 2 tag 0))
        (do (store field cell 8 n))
        cell))))

(function unpack-long ((value address)) long
  (if (call is-immediate value)
    (int->long (high-half (address->long value)))
    (load field long value 8)))

; Claims the slot before a window, and gives the longer window's buffer and start. A buffer keeps
; its first filled slot at byte 8, the end of the filled ones at 12, and its capacity at 16.
(function push-front ((buffer address) (start int) (length int) (uncounted bool) (acyclic bool)) (tuple address int)
  (if (likely (call may-claim buffer (call has-room start length) (int= start (load window int buffer 8)) uncounted acyclic))
    (block
      (let (new-start int) (int- start 1))
      (do (store window buffer 8 new-start))
      (tuple buffer new-start))
    (albsc_push_front buffer start length)))

; The same at the other end.
(function push-back ((buffer address) (start int) (length int) (uncounted bool) (acyclic bool)) (tuple address int)
  (block
    (let (end int) (int+ start length))
    (let (at-edge bool) (int= end (load window int buffer 12)))
    (if (likely (call may-claim buffer (int< end (load window int buffer 16)) at-edge uncounted acyclic))
      (block
        (do (store window buffer 12 (int+ end 1)))
        (tuple buffer start))
      (albsc_push_back buffer start length))))

; The last slots in front are a reserve, which the runtime keeps for lists that share the buffer.
(function has-room ((free int) (length int)) bool
  (int> (int* free 8) length))

; Asks the runtime if the buffer is far too large for the window, or has slots before it that nothing shows.
(function shrink ((buffer address) (start int) (length int)) (tuple address int)
  (block
    (let (fits bool) (int<= (load window int buffer 16) (int+ (int* length 8) 64)))
    (let (is-shared bool) (int> (load count int buffer 0) 1))
    (if (likely (bool-and fits (bool-or is-shared (int= start (load window int buffer 8)))))
      (tuple buffer start)
      (albsc_shrink buffer start length))))

; Like push-front, but for a longer window that has no count, and that ends before this one does.
(function lend-front ((buffer address) (start int) (length int)) (tuple address int)
  (if (likely (bool-and (int= start (load window int buffer 8)) (int> start 0)))
    (block
      (let (new-start int) (int- start 1))
      (do (store window buffer 8 new-start))
      (tuple buffer new-start))
    (albsc_lend_front buffer start length)))

(function lend-back ((buffer address) (start int) (length int)) (tuple address int)
  (block
    (let (end int) (int+ start length))
    (if (likely (bool-and (int= end (load window int buffer 12)) (int< end (load window int buffer 16))))
      (block
        (do (store window buffer 12 (int+ end 1)))
        (tuple buffer start))
      (albsc_lend_back buffer start length))))

; Gives the slot back to the shorter window, or frees the copy that was lent in its place.
(function unlend-front ((longer address) (buffer address) (start int) (length int)) (unit)
  (if (likely (address= longer buffer)) (store window buffer 8 start) (albsc_free_flat longer)))

(function unlend-back ((longer address) (buffer address) (start int) (length int)) (unit)
  (if (likely (address= longer buffer)) (store window buffer 12 (int+ start length)) (albsc_free_flat longer)))

; Gives a buffer's count, and both bounds of its filled slots.
(function mark-buffer ((buffer address)) (tuple int long)
  (tuple (load count int buffer 0) (load window long buffer 8)))

; Goes back to the bounds of a mark, if the count is what it was then.
(function reclaim ((buffer address) (count int) (bounds long) (uncounted bool)) (unit)
  (if (int= count (load count int buffer 0))
    (if uncounted
      (store window buffer 8 bounds)
      (albsc_reclaim buffer (long->int bounds) (high-half bounds)))
    (unit)))

; Any owner may claim a free slot, unless that could close a cycle. The only owner always may, and
; may also take back a slot that was dropped, unless that slot holds counts.
(function may-claim ((buffer address) (has-room bool) (at-edge bool) (uncounted bool) (acyclic bool)) bool
  (if (likely has-room)
    (if (bool-and at-edge acyclic) true (bool-and (bool-or at-edge uncounted) (is-unshared buffer)))
    false))
