import { writeFileSync } from 'node:fs';
import type { JavaScriptModule, Package } from 'custom-elements-manifest';
import { Declarations } from './surface/declarations.js';
import { type DescribedElement, describeElements, MANIFEST } from './surface/elements.js';

function moduleOf({ file, declaration }: DescribedElement): JavaScriptModule {
  const reference = { name: declaration.name, module: file };
  return {
    kind: 'javascript-module',
    path: file,
    declarations: [declaration],
    exports: [
      { kind: 'js', name: declaration.name, declaration: reference },
      { kind: 'custom-element-definition', name: declaration.tagName, declaration: reference },
    ],
  };
}

const declarations = new Declarations();
const elements = await describeElements(declarations).finally(() => declarations.close());
const manifest: Package = { schemaVersion: '2.1.0', modules: elements.map(moduleOf) };
writeFileSync(MANIFEST, JSON.stringify(manifest, null, 2));
