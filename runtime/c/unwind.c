// Walking the stack. Frame pointers would slow every call, so this reads the unwind tables
// (.eh_frame) that the program, the runtime and the C library carry. For each address they say
// where the caller's stack pointer, frame pointer and return address are.

// The registers that a walk needs. link is arm64's, which holds the return address until it is saved.
typedef struct {
  uintptr_t pc, sp, fp, link;
} Registers;

#ifdef __x86_64__
enum { DWARF_FP = 6, DWARF_SP = 7 };
#define READ_REGISTERS "lea 0(%%rip), %0; mov %%rsp, %1"

static Registers interrupted(const ucontext_t *context) {
  const greg_t *saved = context->uc_mcontext.gregs;
  return (Registers){(uintptr_t)saved[REG_RIP], (uintptr_t)saved[REG_RSP], (uintptr_t)saved[REG_RBP], 0};
}
#else
enum { DWARF_FP = 29, DWARF_SP = 31 };
#define READ_REGISTERS "adr %0, .; mov %1, sp"

static Registers interrupted(const ucontext_t *context) {
  const mcontext_t *saved = &context->uc_mcontext;
  return (Registers){saved->pc, saved->sp, saved->regs[29], saved->regs[30]};
}
#endif

// A Rule undoes one frame. The caller's stack pointer is base + size, and the other two are saved
// at offsets from that; 0 is for one that is still in its register.
typedef struct {
  uint64_t base; // DWARF_SP or DWARF_FP; any other ends the walk
  int64_t size, fp_at, return_at;
  uintptr_t since; // the address from which it holds
} Rule;

typedef const uint8_t *Cursor;

static uint32_t read_fixed(Cursor *at, size_t bytes) {
  uint32_t value = 0;
  memcpy(&value, (*at += bytes) - bytes, bytes);
  return value;
}

// read_varint reads LEB128: seven bits to a byte, the lowest first.
static int64_t read_varint(Cursor *at, bool is_signed) {
  uint64_t value = 0, shift = 0, byte;
  do {
    byte = *(*at)++;
    value |= (byte & 0x7f) << shift;
    shift += 7;
  } while (byte & 0x80);
  return (int64_t)(is_signed && byte & 0x40 && shift < 64 ? value | UINT64_MAX << shift : value);
}

// The instructions that make a Rule, by their names in DWARF. The last three have an operand in their low six bits.
enum {
  CFA_NOP, CFA_ADVANCE_LOC1 = 2, CFA_ADVANCE_LOC2, CFA_ADVANCE_LOC4, CFA_REMEMBER_STATE = 10, CFA_RESTORE_STATE,
  CFA_DEF_CFA, CFA_DEF_CFA_REGISTER, CFA_DEF_CFA_OFFSET, CFA_NEGATE_RA_STATE = 0x2d, CFA_ARGS_SIZE,
  CFA_ADVANCE_LOC = 0x40, CFA_OFFSET = 0x80, CFA_RESTORE = 0xc0,
};

typedef struct {
  int64_t code_unit, data_unit, return_register;
} Units;

// follow applies to rule the instructions that take effect by pc. It fails at one that it does not know.
static bool follow(Cursor at, Cursor end, Units units, uintptr_t pc, Rule *rule) {
  Rule remembered = {0};
  while (at < end) {
    int op = *at++, operand = op & 0x3f;
    switch (op < CFA_ADVANCE_LOC ? op : op - operand) {
    case CFA_ADVANCE_LOC1:
    case CFA_ADVANCE_LOC2:
    case CFA_ADVANCE_LOC4:
      operand = (int)read_fixed(&at, (size_t)1 << (op - CFA_ADVANCE_LOC1));
      __attribute__((fallthrough));
    case CFA_ADVANCE_LOC:
      if (rule->since + (uintptr_t)(operand * units.code_unit) > pc) return true;
      rule->since += (uintptr_t)(operand * units.code_unit);
      break;
    case CFA_OFFSET:
    case CFA_RESTORE: {
      int64_t offset = op < CFA_RESTORE ? read_varint(&at, false) * units.data_unit : 0;
      if (operand == DWARF_FP) rule->fp_at = offset;
      if (operand == units.return_register) rule->return_at = offset;
      break;
    }
    case CFA_DEF_CFA:
      rule->base = (uint64_t)read_varint(&at, false);
      __attribute__((fallthrough));
    case CFA_DEF_CFA_OFFSET:
      rule->size = read_varint(&at, false);
      break;
    case CFA_DEF_CFA_REGISTER:
      rule->base = (uint64_t)read_varint(&at, false);
      break;
    case CFA_REMEMBER_STATE:
      remembered = *rule;
      break;
    case CFA_RESTORE_STATE:
      remembered.since = rule->since;
      *rule = remembered;
      remembered = (Rule){0};
      break;
    case CFA_ARGS_SIZE:
      read_varint(&at, false);
      break;
    case CFA_NOP:
    case CFA_NEGATE_RA_STATE:
      break;
    default:
      return false;
    }
  }
  return true;
}

// How a table writes an address: in 4 bytes, unsigned, or from that field, or from the index's start.
enum { UNSIGNED_4 = 0x03, FROM_FIELD_4 = 0x1b, FROM_INDEX_4 = 0x3b };

// rule_in reads a function's entry (FDE), which starts from an entry that many share (CIE).
static Rule rule_in(Cursor own, uintptr_t pc) {
  size_t own_length = read_fixed(&own, 4);
  Cursor own_end = own + own_length, shared = own;
  shared -= read_fixed(&own, 4);
  size_t shared_length = read_fixed(&shared, 4);
  Cursor shared_end = shared + shared_length;
  const char *extras = (const char *)shared + 5;
  if (extras[0] != 'z' || extras[strlen(extras) - 1] != 'R') return (Rule){0};
  shared = (Cursor)strchr(extras, '\0') + 1;
  Units units;
  units.code_unit = read_varint(&shared, false);
  units.data_unit = read_varint(&shared, true);
  units.return_register = read_varint(&shared, false);
  int64_t skipped = read_varint(&shared, false);
  if ((shared += skipped)[-1] != FROM_FIELD_4) return (Rule){0};

  Rule rule = {.since = (uintptr_t)own};
  rule.since += (uintptr_t)(int32_t)read_fixed(&own, 4);
  if (pc - rule.since >= read_fixed(&own, 4)) return (Rule){0};
  skipped = read_varint(&own, false);
  return follow(shared, shared_end, units, pc, &rule) && follow(own + skipped, own_end, units, pc, &rule) ? rule : (Rule){0};
}

// Each executable and library has an Index of its entries, sorted by address.
typedef struct {
  uint8_t version, table_format, count_format, item_format;
  int32_t table;
  uint32_t count;
  struct {
    int32_t start, entry;
  } items[];
} Index;

typedef struct {
  uintptr_t pc;
  Rule rule;
} Search;

static int search_file(struct dl_phdr_info *file, size_t size, void *data) {
  (void)size;
  Search *search = data;
  for (int i = 0; i < file->dlpi_phnum; i++) {
    if (file->dlpi_phdr[i].p_type != PT_GNU_EH_FRAME) continue;
    const Index *index = (const Index *)(file->dlpi_addr + file->dlpi_phdr[i].p_vaddr);
    if (index->count_format != UNSIGNED_4 || index->item_format != FROM_INDEX_4) continue;
    uint32_t low = 0;
    for (uint32_t high = index->count; low < high;) {
      uint32_t middle = (low + high) / 2;
      if (index->items[middle].start <= (intptr_t)(search->pc - (uintptr_t)index)) low = middle + 1;
      else high = middle;
    }
    if (low > 0) search->rule = rule_in((Cursor)index + index->items[low - 1].entry, search->pc);
  }
  return search->rule.base != 0;
}

static Rule rule_at(uintptr_t pc) {
  Search search = {.pc = pc};
  dl_iterate_phdr(search_file, &search);
  return search.rule;
}

// rule_at_fault is rule_at for an instruction that need not be a call. On arm64 a table may describe
// a prologue only once it is over, so this adds the room that the prologue has made so far.
static Rule rule_at_fault(uintptr_t pc) {
  Rule rule = rule_at(pc);
#ifdef __aarch64__
  if (rule.base != DWARF_SP || rule.size != 0) return rule;
  const uint32_t *first = (const uint32_t *)rule.since, *at = (const uint32_t *)pc;
  for (; at > first && (at[-1] & 0x1c000000) != 0x14000000; at--) { // back to the last branch
    uint32_t word = at[-1];
    if ((word & 0xff8003ff) == 0xd10003ff) rule.size += (word >> 10 & 0xfff) << (word >> 22 & 1) * 12; // sub sp, sp, #n
    if ((word & 0x3be003e0) == 0x29a003e0) rule.size += (128 - (word >> 15 & 0x7f)) * 8;               // stp a, b, [sp, #-n]!
    if ((word & 0xfbf00fe0) == 0xf8100fe0) rule.size += 512 - (word >> 12 & 0x1ff);                    // str a, [sp, #-n]!
  }
#endif
  return rule;
}

// The part of the stack that can be read.
static char *stack_bottom, *stack_top;

static inline bool restore(uintptr_t *saved, uintptr_t sp, int64_t offset) {
  const char *at = (const char *)sp + offset;
  if (offset == 0) return true;
  if (at < stack_bottom || at + sizeof *saved > stack_top) return false;
  memcpy(saved, at, sizeof *saved);
  return true;
}

// unwind turns r into the registers of its caller, with pc inside the call. It fails where the walk ends.
static inline bool unwind(Registers *r, const Rule *rule) {
  if (rule->base != DWARF_SP && rule->base != DWARF_FP) return false;
  uintptr_t sp = (rule->base == DWARF_SP ? r->sp : r->fp) + (uintptr_t)rule->size, back = r->link;
  if (sp < r->sp + !r->link || !restore(&back, sp, rule->return_at) || !restore(&r->fp, sp, rule->fp_at)) return false;
  *r = (Registers){.pc = (back & UINT64_MAX >> 16) - 1, .sp = sp, .fp = r->fp}; // arm64 may sign the top bits
  return back != 0;
}
