// Answers the requests of Microsoft's proxy layer from a FakeExcel, with the size limits of Excel on the web.
import { refuse } from "./fake-excel";

const MOST_BYTES = 5_000_000;
const [INSTANTIATE, QUERY, METHOD, SET_PROPERTY, TRACE] = [1, 2, 3, 4, 5];
const [GLOBAL_PATH, NEW_PATH, METHOD_PATH, PROPERTY_PATH, INDEXER_PATH, REFERENCE_PATH] = [1, 2, 3, 4, 5, 6];

/** Gives a function from the JSON of a request's body to the JSON of its response. */
export function excelSession(excel) {
  const references = [];
  const identity = (object) => ({
    ...(object.Id && { Id: object.Id }),
    ...(object.isRange && { _ReferenceId: String(references.push(object) - 1) }),
  });
  const member = (object, name) => {
    const key = name[0].toUpperCase() + name.slice(1);
    if (!(key in object)) throw new Error(`The fake Excel has no ${key}.`);
    return key;
  };
  const query = (object, names) => {
    if (object.items) return { _Items: object.items.map((item) => query(item, names)) };
    const keys = names.map((name) => member(object, name));
    return { ...identity(object), ...Object.fromEntries(keys.map((key) => [key, object[key]])) };
  };

  function perform({ Actions, ObjectPaths }) {
    // As in Excel, nothing but a reference outlives its request.
    const objects = new Map();
    const argumentsOf = ({ Arguments = [], ReferencedObjectPathIds = [] } = {}) =>
      Arguments.map((value, i) => (ReferencedObjectPathIds[i] ? resolve(ReferencedObjectPathIds[i]) : value));
    const invoke = (object, name, info) => object[member(object, name)](...argumentsOf(info));
    const follow = ({ ObjectPathType: type, Name, ParentObjectPathId, ArgumentInfo }) => {
      if (type === GLOBAL_PATH) return excel;
      if (type === NEW_PATH) return excel[member(excel, Name.split(".").at(-1))];
      if (type === REFERENCE_PATH) return references[Number(Name)];
      const parent = resolve(ParentObjectPathId);
      if (type === PROPERTY_PATH) return parent[member(parent, Name)];
      if (type === METHOD_PATH || type === INDEXER_PATH) return invoke(parent, Name || "GetItem", ArgumentInfo);
      throw new Error(`Unknown object path type ${type}.`);
    };
    const resolve = (id) => (objects.has(id) ? objects : objects.set(id, follow(ObjectPaths[id]))).get(id);

    return Actions.map(({ Id, ActionType: type, Name, ObjectPathId, ArgumentInfo, QueryInfo }) => {
      const answer = (Value) => ({ ActionId: Id, Value });
      if (type === TRACE || Name?.startsWith("_")) return answer(null);
      // Office.js's own services are no part of the workbook.
      if (excel.editing && ObjectPaths[ObjectPathId].ObjectPathType !== NEW_PATH)
        refuse("InvalidOperationInCellEditMode");
      const object = resolve(ObjectPathId);
      if (type === INSTANTIATE) return answer(object && identity(object));
      if (type === QUERY) return answer(object && query(object, QueryInfo.Select));
      if (type === METHOD) return answer(invoke(object, Name, ArgumentInfo));
      if (type !== SET_PROPERTY) throw new Error(`Unknown action type ${type}.`);
      [object[member(object, Name)]] = argumentsOf(ArgumentInfo);
      return answer(null);
    });
  }

  return (request) => {
    try {
      if (Buffer.byteLength(request) > MOST_BYTES) refuse("RequestPayloadSizeLimitExceeded");
      const body = JSON.parse(request);
      // A trace tells Office.js how far the request got. It counts an event as registered only then.
      const TraceIds = body.Actions.filter(({ ActionType }) => ActionType === TRACE).map(({ Id }) => Id);
      const response = JSON.stringify({ Results: perform(body), TraceIds });
      return Buffer.byteLength(response) > MOST_BYTES ? refuse("ResponsePayloadSizeLimitExceeded") : response;
    } catch (error) {
      if (!error.code) throw error;
      return JSON.stringify({ Error: { Code: error.code, Message: error.message } });
    }
  };
}
