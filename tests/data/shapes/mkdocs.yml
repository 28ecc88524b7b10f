site_name: Test shapes
theme: {name: material}
plugins: [greensheet]
