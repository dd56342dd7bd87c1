export const id = 2895;
export const ids = [2895];
export const modules = {

/***/ 2895:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   standaloneReadme: () => (/* binding */ standaloneReadme)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var mdast_util_from_markdown__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7385);


/**
 * A README from `folder`, for a repository of its own. `published` maps each file that goes along to its new path.
 * A link to any other file becomes its text.
 */
function standaloneReadme(readme, folder, published) {
    const retarget = (url) => {
        if (/^([a-z][a-z\d+.-]*:|\/\/|#|$)/i.test(url))
            return url;
        const path = url.replace(/[?#].*/s, '');
        const moved = published.get(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(path.startsWith('/') ? '.' : folder, path));
        return moved && moved + url.slice(path.length);
    };
    // The parser counts its offsets from after a byte-order mark.
    const text = readme.replace(/^\uFEFF/, '');
    const nodes = flatten((0,mdast_util_from_markdown__WEBPACK_IMPORTED_MODULE_1__/* .fromMarkdown */ .Y)(text));
    const definitions = nodes.filter((node) => node.type === 'definition');
    const edits = nodes.flatMap((node) => {
        const named = 'identifier' in node && definitions.find(({ identifier }) => identifier === node.identifier);
        const url = 'url' in node ? node.url : named ? named.url : undefined;
        if (url === undefined)
            return [];
        const target = retarget(url);
        if (target === undefined)
            return unlink(node);
        const at = text.lastIndexOf(url, spanOf(node).end - url.length);
        return 'url' in node && at >= spanOf(node).start ? [{ start: at, end: at + url.length, text: target }] : [];
    });
    return edits
        .sort((left, right) => right.start - left.start)
        .reduce((edited, edit) => edited.slice(0, edit.start) + edit.text + edited.slice(edit.end), text);
}
function unlink(node) {
    const { start, end } = spanOf(node);
    const children = 'children' in node ? node.children.map(spanOf) : [];
    const [first, last] = [children[0], children.at(-1)];
    if (!first || !last)
        return [{ start, end, text: ('alt' in node && node.alt) || '' }];
    return [
        { start, end: first.start, text: '' },
        { start: last.end, end, text: '' },
    ];
}
function flatten(node) {
    return [node, ...('children' in node ? node.children.flatMap(flatten) : [])];
}
function spanOf({ position }) {
    return { start: position?.start.offset ?? 0, end: position?.end.offset ?? 0 };
}


/***/ })

};
