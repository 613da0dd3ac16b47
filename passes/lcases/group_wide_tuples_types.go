package lcases

import (
	"albsc/lang/form"
	"albsc/lang/lcases"
)

func groupOfTypes(items []lcases.Type) lcases.Type {
	return lcases.Named(groupType, &lcases.Product{Items: items})
}

// withGroupedTypes groups each wide product, and the fields of each wide tuple type.
func withGroupedTypes(p *lcases.Program) *lcases.Program {
	grouped := map[form.Node]form.Node{} // since types share their parts
	var group func(form.Node) form.Node
	group = func(t form.Node) form.Node {
		if grouped[t] == nil {
			grouped[t] = form.MapAnnotations(form.MapChildren(t, group), group)
			if product, ok := grouped[t].(*lcases.Product); ok && isWide(product.Items) {
				grouped[t] = groupedProduct(product)
			}
		}
		return grouped[t]
	}
	p = rewriteTypes(p, func(t lcases.Type) lcases.Type { return group(t).(lcases.Type) })
	return rewriteEach(p, func(d *lcases.TupleType) form.Node {
		if !isWide(d.Fields) {
			return d
		}
		narrow, types := form.Copy(d), groupedProduct(d.Product()).Items
		narrow.Fields = nil
		for i, run := range groups(d.Fields) {
			narrow.Fields = append(narrow.Fields, &lcases.Field{Name: run[0].Name, Type: types[i]})
		}
		return narrow
	})
}

func groupedProduct(wide *lcases.Product) *lcases.Product {
	narrow := &lcases.Product{}
	for _, run := range groups(wide.Items) {
		narrow.Items = append(narrow.Items, groupOfTypes(run))
	}
	return narrow
}
