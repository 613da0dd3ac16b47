package lcases

import (
	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes/pass"
)

// ExpandNicknames writes out abbreviations.
var ExpandNicknames = pass.NewChecking(pass.Info{
	Name: "expand-nicknames", From: lcases.Kinded, To: lcases.Unabbreviated, Recovers: true,
	Summary: "Write out nicknames of types, and propositions that stand for others",
	Purpose: `
A mention of an abbreviation becomes what it stands for, with the arguments in place of the parameters:

    (type Pair[] Int)         =>  (x Int Int)
    (claim []Has_Equality T)  =>  (claim []And[]Can_Be_Equal T T)

So inference can compare two types by their spelling. An abbreviation that leads back to itself would
never end, and is an error.`,
	Example: pass.Lcases(`
type_nickname Pair(A) = A x A

origin : Pair(Int)
  = (0, 0)

main : IO
  = print(origin)`),
}, func(p *lcases.Program, log *source.Log) *lcases.Program {
	return expandNicknames(p, lcases.Prelude(), log)
})

// maxClaims limits what one list of claims may stand for.
const maxClaims = 1000

type nicknames struct {
	log   *source.Log
	heads map[lcases.Head]lcases.Part
	// meanings has the one type or the several claims that each abbreviation stands for, written out.
	meanings map[lcases.Part][]lcases.Type
	begun    map[lcases.Part]bool
}

func expandNicknames(p, prelude *lcases.Program, log *source.Log) *lcases.Program {
	x := nicknames{log, lcases.Heads(prelude, p), map[lcases.Part][]lcases.Type{}, map[lcases.Part]bool{}}
	result := &lcases.Program{}
	for _, part := range p.Parts {
		switch d := part.(type) {
		case *lcases.Nickname, *lcases.Renaming:
			x.meaning(d)
		case *lcases.Theorem:
			if claim := x.oneClaim(d.Claim); claim != nil {
				theorem := &lcases.Theorem{Given: x.claims(d.Given), Claim: claim, Proof: rewriteTypes(d.Proof, x.signature)}
				result.Parts = append(result.Parts, form.At(d.Span(), theorem))
			}
		default:
			result.Parts = append(result.Parts, rewriteTypes(part, x.signature))
		}
	}
	return form.At(p.Span(), result)
}

// meaning expands the right side of an abbreviation, once.
func (x nicknames) meaning(abbreviation lcases.Part) []lcases.Type {
	if meaning, done := x.meanings[abbreviation]; done {
		return meaning
	}
	var meaning []lcases.Type
	circular := x.begun[abbreviation]
	x.begun[abbreviation] = true
	if circular {
		x.log.Errorf(abbreviation.Span(), "%s is defined by itself", lcases.Spell(abbreviation.DefinedName())).
			WithHint("only a tuple_type or an or_type can be recursive")
	} else if d, ok := abbreviation.(*lcases.Nickname); ok {
		meaning = append(meaning, x.expand(d.Type))
	} else {
		for _, claim := range x.claims(abbreviation.(*lcases.Renaming).Claims) {
			meaning = append(meaning, claim)
		}
	}
	x.meanings[abbreviation] = meaning
	return meaning
}

func (x nicknames) signature(t lcases.Type) lcases.Type {
	scheme, ok := t.(*lcases.Scheme)
	if !ok {
		return x.expand(t)
	}
	scheme = form.Copy(scheme)
	scheme.Type, scheme.Conditions = x.expand(scheme.Type), x.claims(scheme.Conditions)
	return scheme
}

func (x nicknames) expand(t lcases.Type) lcases.Type {
	expanded := form.Rewrite(t, func(n form.Node) form.Node {
		head, args, _ := lcases.HeadOf(n.(lcases.Type))
		nickname, ok := x.heads[head].(*lcases.Nickname)
		if !ok {
			return n
		}
		if meaning := x.meaning(nickname); meaning != nil {
			return lcases.Substitute(meaning[0], nickname.Params, args)
		}
		return reportedType()
	})
	// Each nickname may double a type, which shares its parts only until it is printed.
	size := 0
	form.Walk(expanded, func(form.Node) bool { size++; return size <= lcases.MaxTypeSize })
	if size > lcases.MaxTypeSize {
		x.log.Errorf(t.Span(), "written out, this type has more than %d parts", lcases.MaxTypeSize)
		return reportedType()
	}
	return expanded
}

func (x nicknames) claims(claims []*lcases.Claim) (expanded []*lcases.Claim) {
	for _, claim := range claims {
		claim = form.MapChildren(claim, func(arg form.Node) form.Node { return x.expand(arg.(lcases.Type)) })
		renaming, ok := x.heads[lcases.Head{Name: claim.Name, IsProposition: true}].(*lcases.Renaming)
		if !ok {
			expanded = append(expanded, claim)
			continue
		}
		for _, each := range x.meaning(renaming) {
			expanded = append(expanded, lcases.Substitute(each, renaming.Params, claim.Args).(*lcases.Claim))
		}
		if len(expanded) > maxClaims {
			x.log.Errorf(claim.Span(), "written out, this is more than %d claims", maxClaims)
			return nil
		}
	}
	return expanded
}

// oneClaim expands what a theorem claims, and gives nil after an error.
func (x nicknames) oneClaim(claim *lcases.Claim) *lcases.Claim {
	expanded := x.claims([]*lcases.Claim{claim})
	if len(expanded) == 1 {
		return lcases.Written(claim.Span(), form.Copy(expanded[0]))
	}
	if len(expanded) > 1 || x.log.Errors() == 0 {
		x.log.Errorf(claim.Span(), "%s stands for %d propositions", claim, len(expanded)).WithHint("prove each in a theorem of its own")
	}
	return nil
}
