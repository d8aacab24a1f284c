"use strict";
exports.id = 509;
exports.ids = [509];
exports.modules = {

/***/ 6757:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  P: () => (/* binding */ readPublication)
});

// UNUSED EXPORTS: ManifestError

// EXTERNAL MODULE: ./node_modules/ajv/dist/runtime/ucs2length.js
var ucs2length = __webpack_require__(6214);
;// CONCATENATED MODULE: ./generated/manifest-validator.js
const validate = validate10;/* harmony default export */ const manifest_validator = ((/* unused pure expression or super */ null && (validate10)));const schema11 = {"$schema":"http://json-schema.org/draft-07/schema#","title":"badge-publisher manifest, format version 1","type":"object","required":["formatVersion","time","commit","runs","files","badges"],"properties":{"formatVersion":{"const":1},"time":{"type":["string","null"]},"commit":{"type":["string","null"]},"runs":{"type":"array","items":{"$ref":"#/definitions/run"}},"files":{"type":"array","items":{"$ref":"#/definitions/file"}},"badges":{"type":"array","items":{"$ref":"#/definitions/badge"}}},"definitions":{"file":{"description":"Only paths that the product writes, so a manifest cannot claim any other file.","type":"string","pattern":"^(index\\.html|meta/manifest\\.json|meta/history\\.jsonl|[A-Za-z0-9][A-Za-z0-9._-]*\\.(json|svg)|trends/[A-Za-z0-9][A-Za-z0-9._-]*\\.svg)$"},"run":{"type":"object","required":["id","attempt","workflow","commit","time","url"],"properties":{"id":{"type":"integer"},"attempt":{"type":"integer"},"workflow":{"type":"string"},"commit":{"type":"string"},"time":{"type":"string"},"url":{"type":"string"}}},"badge":{"type":"object","required":["name","source","label","message","color","origin"],"properties":{"name":{"type":"string","pattern":"^[A-Za-z0-9][A-Za-z0-9._-]*$"},"source":{"type":"string"},"label":{"type":"string","maxLength":200,"pattern":"^[^\\u0000-\\u001f\\u007f]*$"},"link":{"type":"string"},"workflow":{"type":"string"},"message":{"type":"string","maxLength":200,"pattern":"^[^\\u0000-\\u001f\\u007f]*$","minLength":1},"color":{"type":"string","minLength":1},"isError":{"type":"boolean"},"quantity":{"type":"object","required":["value"],"properties":{"value":{"type":"number"},"unit":{"type":"string"},"better":{"enum":["higher","lower"]}}},"labelColor":{"type":"string","minLength":1},"logo":{"type":"string","minLength":1},"logoColor":{"type":"string","minLength":1},"style":{"enum":["flat","flat-square","plastic","for-the-badge","social"]},"cacheSeconds":{"type":"integer"},"origin":{"type":"object","required":["runs","reports"],"properties":{"runs":{"type":"array","items":{"$ref":"#/definitions/run"}},"reports":{"type":"array","items":{"type":"string"}}}},"kept":{"type":"object","required":["days","since"],"properties":{"days":{"type":"integer"},"since":{"type":["string","null"]}}},"unknown":{"const":true}}}}};const schema12 = {"type":"object","required":["id","attempt","workflow","commit","time","url"],"properties":{"id":{"type":"integer"},"attempt":{"type":"integer"},"workflow":{"type":"string"},"commit":{"type":"string"},"time":{"type":"string"},"url":{"type":"string"}}};const schema13 = {"description":"Only paths that the product writes, so a manifest cannot claim any other file.","type":"string","pattern":"^(index\\.html|meta/manifest\\.json|meta/history\\.jsonl|[A-Za-z0-9][A-Za-z0-9._-]*\\.(json|svg)|trends/[A-Za-z0-9][A-Za-z0-9._-]*\\.svg)$"};const pattern0 = new RegExp("^(index\\.html|meta/manifest\\.json|meta/history\\.jsonl|[A-Za-z0-9][A-Za-z0-9._-]*\\.(json|svg)|trends/[A-Za-z0-9][A-Za-z0-9._-]*\\.svg)$", "u");const schema14 = {"type":"object","required":["name","source","label","message","color","origin"],"properties":{"name":{"type":"string","pattern":"^[A-Za-z0-9][A-Za-z0-9._-]*$"},"source":{"type":"string"},"label":{"type":"string","maxLength":200,"pattern":"^[^\\u0000-\\u001f\\u007f]*$"},"link":{"type":"string"},"workflow":{"type":"string"},"message":{"type":"string","maxLength":200,"pattern":"^[^\\u0000-\\u001f\\u007f]*$","minLength":1},"color":{"type":"string","minLength":1},"isError":{"type":"boolean"},"quantity":{"type":"object","required":["value"],"properties":{"value":{"type":"number"},"unit":{"type":"string"},"better":{"enum":["higher","lower"]}}},"labelColor":{"type":"string","minLength":1},"logo":{"type":"string","minLength":1},"logoColor":{"type":"string","minLength":1},"style":{"enum":["flat","flat-square","plastic","for-the-badge","social"]},"cacheSeconds":{"type":"integer"},"origin":{"type":"object","required":["runs","reports"],"properties":{"runs":{"type":"array","items":{"$ref":"#/definitions/run"}},"reports":{"type":"array","items":{"type":"string"}}}},"kept":{"type":"object","required":["days","since"],"properties":{"days":{"type":"integer"},"since":{"type":["string","null"]}}},"unknown":{"const":true}}};const pattern1 = new RegExp("^[A-Za-z0-9][A-Za-z0-9._-]*$", "u");const pattern2 = new RegExp("^[^\\u0000-\\u001f\\u007f]*$", "u"); const func2 = ucs2length["default"] ?? ucs2length;function validate11(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){if(data.name === undefined){const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "name"},message:"must have required property '"+"name"+"'",schema:schema14.required,parentSchema:schema14,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}if(data.source === undefined){const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "source"},message:"must have required property '"+"source"+"'",schema:schema14.required,parentSchema:schema14,data};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}if(data.label === undefined){const err2 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "label"},message:"must have required property '"+"label"+"'",schema:schema14.required,parentSchema:schema14,data};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}if(data.message === undefined){const err3 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "message"},message:"must have required property '"+"message"+"'",schema:schema14.required,parentSchema:schema14,data};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}if(data.color === undefined){const err4 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "color"},message:"must have required property '"+"color"+"'",schema:schema14.required,parentSchema:schema14,data};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}if(data.origin === undefined){const err5 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "origin"},message:"must have required property '"+"origin"+"'",schema:schema14.required,parentSchema:schema14,data};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}if(data.name !== undefined){let data0 = data.name;if(typeof data0 === "string"){if(!pattern1.test(data0)){const err6 = {instancePath:instancePath+"/name",schemaPath:"#/properties/name/pattern",keyword:"pattern",params:{pattern: "^[A-Za-z0-9][A-Za-z0-9._-]*$"},message:"must match pattern \""+"^[A-Za-z0-9][A-Za-z0-9._-]*$"+"\"",schema:"^[A-Za-z0-9][A-Za-z0-9._-]*$",parentSchema:schema14.properties.name,data:data0};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}else {const err7 = {instancePath:instancePath+"/name",schemaPath:"#/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema14.properties.name.type,parentSchema:schema14.properties.name,data:data0};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}}if(data.source !== undefined){let data1 = data.source;if(typeof data1 !== "string"){const err8 = {instancePath:instancePath+"/source",schemaPath:"#/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema14.properties.source.type,parentSchema:schema14.properties.source,data:data1};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}}if(data.label !== undefined){let data2 = data.label;if(typeof data2 === "string"){if(func2(data2) > 200){const err9 = {instancePath:instancePath+"/label",schemaPath:"#/properties/label/maxLength",keyword:"maxLength",params:{limit: 200},message:"must NOT have more than 200 characters",schema:200,parentSchema:schema14.properties.label,data:data2};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}if(!pattern2.test(data2)){const err10 = {instancePath:instancePath+"/label",schemaPath:"#/properties/label/pattern",keyword:"pattern",params:{pattern: "^[^\\u0000-\\u001f\\u007f]*$"},message:"must match pattern \""+"^[^\\u0000-\\u001f\\u007f]*$"+"\"",schema:"^[^\\u0000-\\u001f\\u007f]*$",parentSchema:schema14.properties.label,data:data2};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}}else {const err11 = {instancePath:instancePath+"/label",schemaPath:"#/properties/label/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema14.properties.label.type,parentSchema:schema14.properties.label,data:data2};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}}if(data.link !== undefined){let data3 = data.link;if(typeof data3 !== "string"){const err12 = {instancePath:instancePath+"/link",schemaPath:"#/properties/link/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema14.properties.link.type,parentSchema:schema14.properties.link,data:data3};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}}if(data.workflow !== undefined){let data4 = data.workflow;if(typeof data4 !== "string"){const err13 = {instancePath:instancePath+"/workflow",schemaPath:"#/properties/workflow/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema14.properties.workflow.type,parentSchema:schema14.properties.workflow,data:data4};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}}if(data.message !== undefined){let data5 = data.message;if(typeof data5 === "string"){if(func2(data5) > 200){const err14 = {instancePath:instancePath+"/message",schemaPath:"#/properties/message/maxLength",keyword:"maxLength",params:{limit: 200},message:"must NOT have more than 200 characters",schema:200,parentSchema:schema14.properties.message,data:data5};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}if(func2(data5) < 1){const err15 = {instancePath:instancePath+"/message",schemaPath:"#/properties/message/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema14.properties.message,data:data5};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}if(!pattern2.test(data5)){const err16 = {instancePath:instancePath+"/message",schemaPath:"#/properties/message/pattern",keyword:"pattern",params:{pattern: "^[^\\u0000-\\u001f\\u007f]*$"},message:"must match pattern \""+"^[^\\u0000-\\u001f\\u007f]*$"+"\"",schema:"^[^\\u0000-\\u001f\\u007f]*$",parentSchema:schema14.properties.message,data:data5};if(vErrors === null){vErrors = [err16];}else {vErrors.push(err16);}errors++;}}else {const err17 = {instancePath:instancePath+"/message",schemaPath:"#/properties/message/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema14.properties.message.type,parentSchema:schema14.properties.message,data:data5};if(vErrors === null){vErrors = [err17];}else {vErrors.push(err17);}errors++;}}if(data.color !== undefined){let data6 = data.color;if(typeof data6 === "string"){if(func2(data6) < 1){const err18 = {instancePath:instancePath+"/color",schemaPath:"#/properties/color/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema14.properties.color,data:data6};if(vErrors === null){vErrors = [err18];}else {vErrors.push(err18);}errors++;}}else {const err19 = {instancePath:instancePath+"/color",schemaPath:"#/properties/color/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema14.properties.color.type,parentSchema:schema14.properties.color,data:data6};if(vErrors === null){vErrors = [err19];}else {vErrors.push(err19);}errors++;}}if(data.isError !== undefined){let data7 = data.isError;if(typeof data7 !== "boolean"){const err20 = {instancePath:instancePath+"/isError",schemaPath:"#/properties/isError/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema14.properties.isError.type,parentSchema:schema14.properties.isError,data:data7};if(vErrors === null){vErrors = [err20];}else {vErrors.push(err20);}errors++;}}if(data.quantity !== undefined){let data8 = data.quantity;if(data8 && typeof data8 == "object" && !Array.isArray(data8)){if(data8.value === undefined){const err21 = {instancePath:instancePath+"/quantity",schemaPath:"#/properties/quantity/required",keyword:"required",params:{missingProperty: "value"},message:"must have required property '"+"value"+"'",schema:schema14.properties.quantity.required,parentSchema:schema14.properties.quantity,data:data8};if(vErrors === null){vErrors = [err21];}else {vErrors.push(err21);}errors++;}if(data8.value !== undefined){let data9 = data8.value;if(!((typeof data9 == "number") && (isFinite(data9)))){const err22 = {instancePath:instancePath+"/quantity/value",schemaPath:"#/properties/quantity/properties/value/type",keyword:"type",params:{type: "number"},message:"must be number",schema:schema14.properties.quantity.properties.value.type,parentSchema:schema14.properties.quantity.properties.value,data:data9};if(vErrors === null){vErrors = [err22];}else {vErrors.push(err22);}errors++;}}if(data8.unit !== undefined){let data10 = data8.unit;if(typeof data10 !== "string"){const err23 = {instancePath:instancePath+"/quantity/unit",schemaPath:"#/properties/quantity/properties/unit/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema14.properties.quantity.properties.unit.type,parentSchema:schema14.properties.quantity.properties.unit,data:data10};if(vErrors === null){vErrors = [err23];}else {vErrors.push(err23);}errors++;}}if(data8.better !== undefined){let data11 = data8.better;if(!((data11 === "higher") || (data11 === "lower"))){const err24 = {instancePath:instancePath+"/quantity/better",schemaPath:"#/properties/quantity/properties/better/enum",keyword:"enum",params:{allowedValues: schema14.properties.quantity.properties.better.enum},message:"must be equal to one of the allowed values",schema:schema14.properties.quantity.properties.better.enum,parentSchema:schema14.properties.quantity.properties.better,data:data11};if(vErrors === null){vErrors = [err24];}else {vErrors.push(err24);}errors++;}}}else {const err25 = {instancePath:instancePath+"/quantity",schemaPath:"#/properties/quantity/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema14.properties.quantity.type,parentSchema:schema14.properties.quantity,data:data8};if(vErrors === null){vErrors = [err25];}else {vErrors.push(err25);}errors++;}}if(data.labelColor !== undefined){let data12 = data.labelColor;if(typeof data12 === "string"){if(func2(data12) < 1){const err26 = {instancePath:instancePath+"/labelColor",schemaPath:"#/properties/labelColor/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema14.properties.labelColor,data:data12};if(vErrors === null){vErrors = [err26];}else {vErrors.push(err26);}errors++;}}else {const err27 = {instancePath:instancePath+"/labelColor",schemaPath:"#/properties/labelColor/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema14.properties.labelColor.type,parentSchema:schema14.properties.labelColor,data:data12};if(vErrors === null){vErrors = [err27];}else {vErrors.push(err27);}errors++;}}if(data.logo !== undefined){let data13 = data.logo;if(typeof data13 === "string"){if(func2(data13) < 1){const err28 = {instancePath:instancePath+"/logo",schemaPath:"#/properties/logo/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema14.properties.logo,data:data13};if(vErrors === null){vErrors = [err28];}else {vErrors.push(err28);}errors++;}}else {const err29 = {instancePath:instancePath+"/logo",schemaPath:"#/properties/logo/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema14.properties.logo.type,parentSchema:schema14.properties.logo,data:data13};if(vErrors === null){vErrors = [err29];}else {vErrors.push(err29);}errors++;}}if(data.logoColor !== undefined){let data14 = data.logoColor;if(typeof data14 === "string"){if(func2(data14) < 1){const err30 = {instancePath:instancePath+"/logoColor",schemaPath:"#/properties/logoColor/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema14.properties.logoColor,data:data14};if(vErrors === null){vErrors = [err30];}else {vErrors.push(err30);}errors++;}}else {const err31 = {instancePath:instancePath+"/logoColor",schemaPath:"#/properties/logoColor/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema14.properties.logoColor.type,parentSchema:schema14.properties.logoColor,data:data14};if(vErrors === null){vErrors = [err31];}else {vErrors.push(err31);}errors++;}}if(data.style !== undefined){let data15 = data.style;if(!(((((data15 === "flat") || (data15 === "flat-square")) || (data15 === "plastic")) || (data15 === "for-the-badge")) || (data15 === "social"))){const err32 = {instancePath:instancePath+"/style",schemaPath:"#/properties/style/enum",keyword:"enum",params:{allowedValues: schema14.properties.style.enum},message:"must be equal to one of the allowed values",schema:schema14.properties.style.enum,parentSchema:schema14.properties.style,data:data15};if(vErrors === null){vErrors = [err32];}else {vErrors.push(err32);}errors++;}}if(data.cacheSeconds !== undefined){let data16 = data.cacheSeconds;if(!(((typeof data16 == "number") && (!(data16 % 1) && !isNaN(data16))) && (isFinite(data16)))){const err33 = {instancePath:instancePath+"/cacheSeconds",schemaPath:"#/properties/cacheSeconds/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema14.properties.cacheSeconds.type,parentSchema:schema14.properties.cacheSeconds,data:data16};if(vErrors === null){vErrors = [err33];}else {vErrors.push(err33);}errors++;}}if(data.origin !== undefined){let data17 = data.origin;if(data17 && typeof data17 == "object" && !Array.isArray(data17)){if(data17.runs === undefined){const err34 = {instancePath:instancePath+"/origin",schemaPath:"#/properties/origin/required",keyword:"required",params:{missingProperty: "runs"},message:"must have required property '"+"runs"+"'",schema:schema14.properties.origin.required,parentSchema:schema14.properties.origin,data:data17};if(vErrors === null){vErrors = [err34];}else {vErrors.push(err34);}errors++;}if(data17.reports === undefined){const err35 = {instancePath:instancePath+"/origin",schemaPath:"#/properties/origin/required",keyword:"required",params:{missingProperty: "reports"},message:"must have required property '"+"reports"+"'",schema:schema14.properties.origin.required,parentSchema:schema14.properties.origin,data:data17};if(vErrors === null){vErrors = [err35];}else {vErrors.push(err35);}errors++;}if(data17.runs !== undefined){let data18 = data17.runs;if(Array.isArray(data18)){const len0 = data18.length;for(let i0=0; i0<len0; i0++){let data19 = data18[i0];if(data19 && typeof data19 == "object" && !Array.isArray(data19)){if(data19.id === undefined){const err36 = {instancePath:instancePath+"/origin/runs/" + i0,schemaPath:"#/definitions/run/required",keyword:"required",params:{missingProperty: "id"},message:"must have required property '"+"id"+"'",schema:schema12.required,parentSchema:schema12,data:data19};if(vErrors === null){vErrors = [err36];}else {vErrors.push(err36);}errors++;}if(data19.attempt === undefined){const err37 = {instancePath:instancePath+"/origin/runs/" + i0,schemaPath:"#/definitions/run/required",keyword:"required",params:{missingProperty: "attempt"},message:"must have required property '"+"attempt"+"'",schema:schema12.required,parentSchema:schema12,data:data19};if(vErrors === null){vErrors = [err37];}else {vErrors.push(err37);}errors++;}if(data19.workflow === undefined){const err38 = {instancePath:instancePath+"/origin/runs/" + i0,schemaPath:"#/definitions/run/required",keyword:"required",params:{missingProperty: "workflow"},message:"must have required property '"+"workflow"+"'",schema:schema12.required,parentSchema:schema12,data:data19};if(vErrors === null){vErrors = [err38];}else {vErrors.push(err38);}errors++;}if(data19.commit === undefined){const err39 = {instancePath:instancePath+"/origin/runs/" + i0,schemaPath:"#/definitions/run/required",keyword:"required",params:{missingProperty: "commit"},message:"must have required property '"+"commit"+"'",schema:schema12.required,parentSchema:schema12,data:data19};if(vErrors === null){vErrors = [err39];}else {vErrors.push(err39);}errors++;}if(data19.time === undefined){const err40 = {instancePath:instancePath+"/origin/runs/" + i0,schemaPath:"#/definitions/run/required",keyword:"required",params:{missingProperty: "time"},message:"must have required property '"+"time"+"'",schema:schema12.required,parentSchema:schema12,data:data19};if(vErrors === null){vErrors = [err40];}else {vErrors.push(err40);}errors++;}if(data19.url === undefined){const err41 = {instancePath:instancePath+"/origin/runs/" + i0,schemaPath:"#/definitions/run/required",keyword:"required",params:{missingProperty: "url"},message:"must have required property '"+"url"+"'",schema:schema12.required,parentSchema:schema12,data:data19};if(vErrors === null){vErrors = [err41];}else {vErrors.push(err41);}errors++;}if(data19.id !== undefined){let data20 = data19.id;if(!(((typeof data20 == "number") && (!(data20 % 1) && !isNaN(data20))) && (isFinite(data20)))){const err42 = {instancePath:instancePath+"/origin/runs/" + i0+"/id",schemaPath:"#/definitions/run/properties/id/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema12.properties.id.type,parentSchema:schema12.properties.id,data:data20};if(vErrors === null){vErrors = [err42];}else {vErrors.push(err42);}errors++;}}if(data19.attempt !== undefined){let data21 = data19.attempt;if(!(((typeof data21 == "number") && (!(data21 % 1) && !isNaN(data21))) && (isFinite(data21)))){const err43 = {instancePath:instancePath+"/origin/runs/" + i0+"/attempt",schemaPath:"#/definitions/run/properties/attempt/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema12.properties.attempt.type,parentSchema:schema12.properties.attempt,data:data21};if(vErrors === null){vErrors = [err43];}else {vErrors.push(err43);}errors++;}}if(data19.workflow !== undefined){let data22 = data19.workflow;if(typeof data22 !== "string"){const err44 = {instancePath:instancePath+"/origin/runs/" + i0+"/workflow",schemaPath:"#/definitions/run/properties/workflow/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema12.properties.workflow.type,parentSchema:schema12.properties.workflow,data:data22};if(vErrors === null){vErrors = [err44];}else {vErrors.push(err44);}errors++;}}if(data19.commit !== undefined){let data23 = data19.commit;if(typeof data23 !== "string"){const err45 = {instancePath:instancePath+"/origin/runs/" + i0+"/commit",schemaPath:"#/definitions/run/properties/commit/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema12.properties.commit.type,parentSchema:schema12.properties.commit,data:data23};if(vErrors === null){vErrors = [err45];}else {vErrors.push(err45);}errors++;}}if(data19.time !== undefined){let data24 = data19.time;if(typeof data24 !== "string"){const err46 = {instancePath:instancePath+"/origin/runs/" + i0+"/time",schemaPath:"#/definitions/run/properties/time/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema12.properties.time.type,parentSchema:schema12.properties.time,data:data24};if(vErrors === null){vErrors = [err46];}else {vErrors.push(err46);}errors++;}}if(data19.url !== undefined){let data25 = data19.url;if(typeof data25 !== "string"){const err47 = {instancePath:instancePath+"/origin/runs/" + i0+"/url",schemaPath:"#/definitions/run/properties/url/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema12.properties.url.type,parentSchema:schema12.properties.url,data:data25};if(vErrors === null){vErrors = [err47];}else {vErrors.push(err47);}errors++;}}}else {const err48 = {instancePath:instancePath+"/origin/runs/" + i0,schemaPath:"#/definitions/run/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema12.type,parentSchema:schema12,data:data19};if(vErrors === null){vErrors = [err48];}else {vErrors.push(err48);}errors++;}}}else {const err49 = {instancePath:instancePath+"/origin/runs",schemaPath:"#/properties/origin/properties/runs/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema14.properties.origin.properties.runs.type,parentSchema:schema14.properties.origin.properties.runs,data:data18};if(vErrors === null){vErrors = [err49];}else {vErrors.push(err49);}errors++;}}if(data17.reports !== undefined){let data26 = data17.reports;if(Array.isArray(data26)){const len1 = data26.length;for(let i1=0; i1<len1; i1++){let data27 = data26[i1];if(typeof data27 !== "string"){const err50 = {instancePath:instancePath+"/origin/reports/" + i1,schemaPath:"#/properties/origin/properties/reports/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema14.properties.origin.properties.reports.items.type,parentSchema:schema14.properties.origin.properties.reports.items,data:data27};if(vErrors === null){vErrors = [err50];}else {vErrors.push(err50);}errors++;}}}else {const err51 = {instancePath:instancePath+"/origin/reports",schemaPath:"#/properties/origin/properties/reports/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema14.properties.origin.properties.reports.type,parentSchema:schema14.properties.origin.properties.reports,data:data26};if(vErrors === null){vErrors = [err51];}else {vErrors.push(err51);}errors++;}}}else {const err52 = {instancePath:instancePath+"/origin",schemaPath:"#/properties/origin/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema14.properties.origin.type,parentSchema:schema14.properties.origin,data:data17};if(vErrors === null){vErrors = [err52];}else {vErrors.push(err52);}errors++;}}if(data.kept !== undefined){let data28 = data.kept;if(data28 && typeof data28 == "object" && !Array.isArray(data28)){if(data28.days === undefined){const err53 = {instancePath:instancePath+"/kept",schemaPath:"#/properties/kept/required",keyword:"required",params:{missingProperty: "days"},message:"must have required property '"+"days"+"'",schema:schema14.properties.kept.required,parentSchema:schema14.properties.kept,data:data28};if(vErrors === null){vErrors = [err53];}else {vErrors.push(err53);}errors++;}if(data28.since === undefined){const err54 = {instancePath:instancePath+"/kept",schemaPath:"#/properties/kept/required",keyword:"required",params:{missingProperty: "since"},message:"must have required property '"+"since"+"'",schema:schema14.properties.kept.required,parentSchema:schema14.properties.kept,data:data28};if(vErrors === null){vErrors = [err54];}else {vErrors.push(err54);}errors++;}if(data28.days !== undefined){let data29 = data28.days;if(!(((typeof data29 == "number") && (!(data29 % 1) && !isNaN(data29))) && (isFinite(data29)))){const err55 = {instancePath:instancePath+"/kept/days",schemaPath:"#/properties/kept/properties/days/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema14.properties.kept.properties.days.type,parentSchema:schema14.properties.kept.properties.days,data:data29};if(vErrors === null){vErrors = [err55];}else {vErrors.push(err55);}errors++;}}if(data28.since !== undefined){let data30 = data28.since;if((typeof data30 !== "string") && (data30 !== null)){const err56 = {instancePath:instancePath+"/kept/since",schemaPath:"#/properties/kept/properties/since/type",keyword:"type",params:{type: schema14.properties.kept.properties.since.type},message:"must be string,null",schema:schema14.properties.kept.properties.since.type,parentSchema:schema14.properties.kept.properties.since,data:data30};if(vErrors === null){vErrors = [err56];}else {vErrors.push(err56);}errors++;}}}else {const err57 = {instancePath:instancePath+"/kept",schemaPath:"#/properties/kept/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema14.properties.kept.type,parentSchema:schema14.properties.kept,data:data28};if(vErrors === null){vErrors = [err57];}else {vErrors.push(err57);}errors++;}}if(data.unknown !== undefined){let data31 = data.unknown;if(true !== data31){const err58 = {instancePath:instancePath+"/unknown",schemaPath:"#/properties/unknown/const",keyword:"const",params:{allowedValue: true},message:"must be equal to constant",schema:true,parentSchema:schema14.properties.unknown,data:data31};if(vErrors === null){vErrors = [err58];}else {vErrors.push(err58);}errors++;}}}else {const err59 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema14.type,parentSchema:schema14,data};if(vErrors === null){vErrors = [err59];}else {vErrors.push(err59);}errors++;}validate11.errors = vErrors;return errors === 0;}function validate10(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){if(data.formatVersion === undefined){const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "formatVersion"},message:"must have required property '"+"formatVersion"+"'",schema:schema11.required,parentSchema:schema11,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}if(data.time === undefined){const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "time"},message:"must have required property '"+"time"+"'",schema:schema11.required,parentSchema:schema11,data};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}if(data.commit === undefined){const err2 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "commit"},message:"must have required property '"+"commit"+"'",schema:schema11.required,parentSchema:schema11,data};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}if(data.runs === undefined){const err3 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "runs"},message:"must have required property '"+"runs"+"'",schema:schema11.required,parentSchema:schema11,data};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}if(data.files === undefined){const err4 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "files"},message:"must have required property '"+"files"+"'",schema:schema11.required,parentSchema:schema11,data};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}if(data.badges === undefined){const err5 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "badges"},message:"must have required property '"+"badges"+"'",schema:schema11.required,parentSchema:schema11,data};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}if(data.formatVersion !== undefined){let data0 = data.formatVersion;if(1 !== data0){const err6 = {instancePath:instancePath+"/formatVersion",schemaPath:"#/properties/formatVersion/const",keyword:"const",params:{allowedValue: 1},message:"must be equal to constant",schema:1,parentSchema:schema11.properties.formatVersion,data:data0};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}if(data.time !== undefined){let data1 = data.time;if((typeof data1 !== "string") && (data1 !== null)){const err7 = {instancePath:instancePath+"/time",schemaPath:"#/properties/time/type",keyword:"type",params:{type: schema11.properties.time.type},message:"must be string,null",schema:schema11.properties.time.type,parentSchema:schema11.properties.time,data:data1};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}}if(data.commit !== undefined){let data2 = data.commit;if((typeof data2 !== "string") && (data2 !== null)){const err8 = {instancePath:instancePath+"/commit",schemaPath:"#/properties/commit/type",keyword:"type",params:{type: schema11.properties.commit.type},message:"must be string,null",schema:schema11.properties.commit.type,parentSchema:schema11.properties.commit,data:data2};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}}if(data.runs !== undefined){let data3 = data.runs;if(Array.isArray(data3)){const len0 = data3.length;for(let i0=0; i0<len0; i0++){let data4 = data3[i0];if(data4 && typeof data4 == "object" && !Array.isArray(data4)){if(data4.id === undefined){const err9 = {instancePath:instancePath+"/runs/" + i0,schemaPath:"#/definitions/run/required",keyword:"required",params:{missingProperty: "id"},message:"must have required property '"+"id"+"'",schema:schema12.required,parentSchema:schema12,data:data4};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}if(data4.attempt === undefined){const err10 = {instancePath:instancePath+"/runs/" + i0,schemaPath:"#/definitions/run/required",keyword:"required",params:{missingProperty: "attempt"},message:"must have required property '"+"attempt"+"'",schema:schema12.required,parentSchema:schema12,data:data4};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}if(data4.workflow === undefined){const err11 = {instancePath:instancePath+"/runs/" + i0,schemaPath:"#/definitions/run/required",keyword:"required",params:{missingProperty: "workflow"},message:"must have required property '"+"workflow"+"'",schema:schema12.required,parentSchema:schema12,data:data4};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}if(data4.commit === undefined){const err12 = {instancePath:instancePath+"/runs/" + i0,schemaPath:"#/definitions/run/required",keyword:"required",params:{missingProperty: "commit"},message:"must have required property '"+"commit"+"'",schema:schema12.required,parentSchema:schema12,data:data4};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}if(data4.time === undefined){const err13 = {instancePath:instancePath+"/runs/" + i0,schemaPath:"#/definitions/run/required",keyword:"required",params:{missingProperty: "time"},message:"must have required property '"+"time"+"'",schema:schema12.required,parentSchema:schema12,data:data4};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}if(data4.url === undefined){const err14 = {instancePath:instancePath+"/runs/" + i0,schemaPath:"#/definitions/run/required",keyword:"required",params:{missingProperty: "url"},message:"must have required property '"+"url"+"'",schema:schema12.required,parentSchema:schema12,data:data4};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}if(data4.id !== undefined){let data5 = data4.id;if(!(((typeof data5 == "number") && (!(data5 % 1) && !isNaN(data5))) && (isFinite(data5)))){const err15 = {instancePath:instancePath+"/runs/" + i0+"/id",schemaPath:"#/definitions/run/properties/id/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema12.properties.id.type,parentSchema:schema12.properties.id,data:data5};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}}if(data4.attempt !== undefined){let data6 = data4.attempt;if(!(((typeof data6 == "number") && (!(data6 % 1) && !isNaN(data6))) && (isFinite(data6)))){const err16 = {instancePath:instancePath+"/runs/" + i0+"/attempt",schemaPath:"#/definitions/run/properties/attempt/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema12.properties.attempt.type,parentSchema:schema12.properties.attempt,data:data6};if(vErrors === null){vErrors = [err16];}else {vErrors.push(err16);}errors++;}}if(data4.workflow !== undefined){let data7 = data4.workflow;if(typeof data7 !== "string"){const err17 = {instancePath:instancePath+"/runs/" + i0+"/workflow",schemaPath:"#/definitions/run/properties/workflow/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema12.properties.workflow.type,parentSchema:schema12.properties.workflow,data:data7};if(vErrors === null){vErrors = [err17];}else {vErrors.push(err17);}errors++;}}if(data4.commit !== undefined){let data8 = data4.commit;if(typeof data8 !== "string"){const err18 = {instancePath:instancePath+"/runs/" + i0+"/commit",schemaPath:"#/definitions/run/properties/commit/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema12.properties.commit.type,parentSchema:schema12.properties.commit,data:data8};if(vErrors === null){vErrors = [err18];}else {vErrors.push(err18);}errors++;}}if(data4.time !== undefined){let data9 = data4.time;if(typeof data9 !== "string"){const err19 = {instancePath:instancePath+"/runs/" + i0+"/time",schemaPath:"#/definitions/run/properties/time/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema12.properties.time.type,parentSchema:schema12.properties.time,data:data9};if(vErrors === null){vErrors = [err19];}else {vErrors.push(err19);}errors++;}}if(data4.url !== undefined){let data10 = data4.url;if(typeof data10 !== "string"){const err20 = {instancePath:instancePath+"/runs/" + i0+"/url",schemaPath:"#/definitions/run/properties/url/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema12.properties.url.type,parentSchema:schema12.properties.url,data:data10};if(vErrors === null){vErrors = [err20];}else {vErrors.push(err20);}errors++;}}}else {const err21 = {instancePath:instancePath+"/runs/" + i0,schemaPath:"#/definitions/run/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema12.type,parentSchema:schema12,data:data4};if(vErrors === null){vErrors = [err21];}else {vErrors.push(err21);}errors++;}}}else {const err22 = {instancePath:instancePath+"/runs",schemaPath:"#/properties/runs/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.runs.type,parentSchema:schema11.properties.runs,data:data3};if(vErrors === null){vErrors = [err22];}else {vErrors.push(err22);}errors++;}}if(data.files !== undefined){let data11 = data.files;if(Array.isArray(data11)){const len1 = data11.length;for(let i1=0; i1<len1; i1++){let data12 = data11[i1];if(typeof data12 === "string"){if(!pattern0.test(data12)){const err23 = {instancePath:instancePath+"/files/" + i1,schemaPath:"#/definitions/file/pattern",keyword:"pattern",params:{pattern: "^(index\\.html|meta/manifest\\.json|meta/history\\.jsonl|[A-Za-z0-9][A-Za-z0-9._-]*\\.(json|svg)|trends/[A-Za-z0-9][A-Za-z0-9._-]*\\.svg)$"},message:"must match pattern \""+"^(index\\.html|meta/manifest\\.json|meta/history\\.jsonl|[A-Za-z0-9][A-Za-z0-9._-]*\\.(json|svg)|trends/[A-Za-z0-9][A-Za-z0-9._-]*\\.svg)$"+"\"",schema:"^(index\\.html|meta/manifest\\.json|meta/history\\.jsonl|[A-Za-z0-9][A-Za-z0-9._-]*\\.(json|svg)|trends/[A-Za-z0-9][A-Za-z0-9._-]*\\.svg)$",parentSchema:schema13,data:data12};if(vErrors === null){vErrors = [err23];}else {vErrors.push(err23);}errors++;}}else {const err24 = {instancePath:instancePath+"/files/" + i1,schemaPath:"#/definitions/file/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema13.type,parentSchema:schema13,data:data12};if(vErrors === null){vErrors = [err24];}else {vErrors.push(err24);}errors++;}}}else {const err25 = {instancePath:instancePath+"/files",schemaPath:"#/properties/files/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.files.type,parentSchema:schema11.properties.files,data:data11};if(vErrors === null){vErrors = [err25];}else {vErrors.push(err25);}errors++;}}if(data.badges !== undefined){let data13 = data.badges;if(Array.isArray(data13)){const len2 = data13.length;for(let i2=0; i2<len2; i2++){if(!(validate11(data13[i2], {instancePath:instancePath+"/badges/" + i2,parentData:data13,parentDataProperty:i2,rootData}))){vErrors = vErrors === null ? validate11.errors : vErrors.concat(validate11.errors);errors = vErrors.length;}}}else {const err26 = {instancePath:instancePath+"/badges",schemaPath:"#/properties/badges/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.badges.type,parentSchema:schema11.properties.badges,data:data13};if(vErrors === null){vErrors = [err26];}else {vErrors.push(err26);}errors++;}}}else {const err27 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.type,parentSchema:schema11,data};if(vErrors === null){vErrors = [err27];}else {vErrors.push(err27);}errors++;}validate10.errors = vErrors;return errors === 0;}
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(7700);
// EXTERNAL MODULE: ./src/support/json.ts
var json = __webpack_require__(933);
// EXTERNAL MODULE: ./src/support/text-file.ts
var text_file = __webpack_require__(5451);
// EXTERNAL MODULE: ./src/badges/publication.ts
var publication = __webpack_require__(8710);
;// CONCATENATED MODULE: ./src/badges/manifest.ts





/** The stored manifest cannot be understood, so nothing may be written over what it describes. */
class ManifestError extends errors/* UserError */.yo {
}
/** The publication among the files that `read` gives, if there is one. `place` reads like "on the branch badges". */
async function readPublication(read, place) {
    const bytes = await read(publication/* MANIFEST_PATH */.U4);
    return bytes && { manifest: parseManifest(bytes, place), history: (await read(publication/* HISTORY_PATH */.BN)) ?? Buffer.alloc(0) };
}
function parseManifest(bytes, place) {
    const damaged = (cause) => new ManifestError('damaged-manifest', `${publication/* MANIFEST_PATH */.U4} ${place} is damaged: ${cause}.`, 'Restore an earlier version of it, or delete it with the badge files to start anew.');
    let data;
    try {
        data = JSON.parse((0,text_file/* decodeTextFile */.k)(bytes).text);
    }
    catch (error) {
        throw damaged((0,errors/* messageOf */.bD)(error));
    }
    const { formatVersion } = (0,json/* asRecord */.qY)(data);
    if (typeof formatVersion === 'number' && formatVersion > publication/* FORMAT_VERSION */.Hp) {
        throw new ManifestError('newer-manifest', `${publication/* MANIFEST_PATH */.U4} ${place} has format version ${formatVersion}, newer than this release's ${publication/* FORMAT_VERSION */.Hp}.`, 'Upgrade badge-publisher to the release that wrote it, or a later one.');
    }
    if (!validate(data))
        throw damaged(`${validate.errors?.[0]?.instancePath || 'it'} ${validate.errors?.[0]?.message}`);
    return data;
}


/***/ }),

/***/ 8710:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BN: () => (/* binding */ HISTORY_PATH),
/* harmony export */   Hp: () => (/* binding */ FORMAT_VERSION),
/* harmony export */   U4: () => (/* binding */ MANIFEST_PATH)
/* harmony export */ });
const FORMAT_VERSION = 1;
const MANIFEST_PATH = 'meta/manifest.json';
const HISTORY_PATH = 'meta/history.jsonl';


/***/ }),

/***/ 6654:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ TEXT_COLOR),
/* harmony export */   Q: () => (/* binding */ text)
/* harmony export */ });
const TEXT_COLOR = 'blue';
const text = ({ settings }) => ({ message: settings.message ?? '', color: TEXT_COLOR });


/***/ }),

/***/ 6453:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ localSetup)
/* harmony export */ });
/* harmony import */ var _badges_plan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7389);
/* harmony import */ var _collect_workflow_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7852);
/* harmony import */ var _render_site_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6769);
/* harmony import */ var _support_repository_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3955);
/* harmony import */ var _local_config_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(440);





/** The plan and the site that the action would have, going by the workflow that runs it. `overrides` beat its inputs. */
async function localSetup(folder, config, repository, overrides = {}) {
    const workflows = await (0,_local_config_js__WEBPACK_IMPORTED_MODULE_3__/* .localWorkflows */ .ud)(folder);
    const caller = workflows.find(({ badgeStep }) => badgeStep);
    const input = (name) => caller && (0,_collect_workflow_file_js__WEBPACK_IMPORTED_MODULE_1__/* .knownInput */ .ER)(caller, name);
    const settings = {
        branch: overrides.branch ?? input('branch'),
        publishBranch: overrides.publishBranch ?? input('publish-branch'),
        publishDir: overrides.publishDir ?? input('publish-dir'),
        baseUrl: overrides.baseUrl ?? input('base-url'),
        outputDir: overrides.outputDir ?? input('output-dir'),
        commitsReadme: overrides.commitsReadme ?? (caller && (0,_collect_workflow_file_js__WEBPACK_IMPORTED_MODULE_1__/* .commitsReadme */ .LC)(caller)),
    };
    const onGitHub = repository?.host === 'github' ? repository : undefined;
    const watched = caller ? (0,_collect_workflow_file_js__WEBPACK_IMPORTED_MODULE_1__/* .watchedBy */ .oV)(caller, workflows) : [];
    const plan = (0,_badges_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .planBadges */ ._)(config, { workflows, watched, repositoryUrl: onGitHub && (0,_support_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .repositoryUrl */ .E)(onGitHub) });
    return { config, plan, site: (0,_render_site_js__WEBPACK_IMPORTED_MODULE_2__/* .siteFor */ .vN)(onGitHub, settings), settings };
}


/***/ }),

/***/ 3176:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Eq: () => (/* binding */ applyDirectory),
  Be: () => (/* binding */ planDirectory),
  gZ: () => (/* binding */ readDirectory)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/badges/manifest.ts + 1 modules
var manifest = __webpack_require__(6757);
// EXTERNAL MODULE: ./src/badges/publication.ts
var publication = __webpack_require__(8710);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(7700);
// EXTERNAL MODULE: ./src/support/file-tree.ts
var file_tree = __webpack_require__(9270);
// EXTERNAL MODULE: ./src/support/files.ts
var files = __webpack_require__(8020);
;// CONCATENATED MODULE: ./src/publish/ownership.ts

/** The files that differ from what is there. Refuses, before anything is written, to replace someone else's. */
async function filesToWrite(files, destination) {
    const owned = new Set(destination.owned);
    const writes = new Map();
    const foreign = [];
    for (const [path, content] of files) {
        const occupant = await destination.occupant(path, content);
        if (occupant === 'blocked' || (occupant === 'different' && !owned.has(path)))
            foreign.push(path);
        if (occupant !== 'same')
            writes.set(path, content);
    }
    if (foreign.length === 0)
        return writes;
    throw new errors/* UserError */.yo('foreign-file', `Something that badge-publisher did not write is in the way of ${foreign.join(', ')} ${destination.place}. It was left as it is.`, `Set ${destination.setting} to a folder of the badges' own.`);
}
/** The product's own files that are still there, though `files` no longer has them. */
async function retiredFiles(files, { owned, occupant }) {
    const retired = [];
    for (const path of owned.filter((path) => !files.has(path))) {
        if (['same', 'different'].includes(await occupant(path, Buffer.alloc(0))))
            retired.push(path);
    }
    return retired;
}

;// CONCATENATED MODULE: ./src/publish/directory.ts








function readDirectory(folder) {
    return (0,manifest/* readPublication */.P)((0,file_tree/* diskTree */.c)(folder).read, `in ${folder}`);
}
/** What it takes to bring an output directory up to date. `setting` names the input or flag that chose it. */
async function planDirectory(folder, files, setting) {
    const destination = {
        owned: (await readDirectory(folder))?.manifest.files ?? [],
        occupant: (path, content) => occupantOf(folder, path, content),
        place: `in ${folder}`,
        setting,
    };
    return { folder, writes: await filesToWrite(files, destination), removals: await retiredFiles(files, destination) };
}
/** Synchronous, so that Ctrl-C cannot come between two files. */
function applyDirectory({ folder, writes, removals }) {
    for (const path of removals)
        (0,external_node_fs_.rmSync)((0,external_node_path_.join)(folder, path));
    // The manifest goes first: if the process is killed, the next run still knows every file as its own.
    const inOrder = [...writes].sort(([a], [b]) => Number(b === publication/* MANIFEST_PATH */.U4) - Number(a === publication/* MANIFEST_PATH */.U4));
    for (const [path, content] of inOrder)
        (0,files/* writeAtomically */.vK)((0,external_node_path_.join)(folder, path), content);
}
async function occupantOf(folder, path, content) {
    const location = (0,external_node_path_.join)(folder, path);
    if (!(await (0,files/* staysInside */.No)(folder, path)))
        return 'blocked';
    try {
        if (!(0,external_node_fs_.lstatSync)(location).isFile())
            return 'blocked';
    }
    catch (error) {
        return (0,errors/* hasCode */.up)(error, 'ENOENT') ? 'nothing' : 'blocked';
    }
    return (await (0,files/* readIfExists */.OR)(location))?.equals(content) ? 'same' : 'different';
}


/***/ }),

/***/ 1634:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fj: () => (/* binding */ trendPath),
/* harmony export */   IC: () => (/* binding */ imagesOf),
/* harmony export */   UY: () => (/* binding */ blockBadges),
/* harmony export */   Wv: () => (/* binding */ publishedUrl)
/* harmony export */ });
/* harmony import */ var _badges_sources_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6654);
/* harmony import */ var _support_escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7620);
/* harmony import */ var _support_repository_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3955);
/* harmony import */ var _site_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6769);




const CATEGORY_BY_SOURCE = {
    status: 'status',
    duration: 'status',
    tests: 'quality',
    coverage: 'quality',
    json: 'quality',
    conformance: 'quality',
    findings: 'security',
    alerts: 'security',
    scorecard: 'security',
    sbom: 'security',
    release: 'package',
    changelog: 'package',
    text: 'package',
};
const CATEGORY_BY_NAME = new Map([
    ['lint', 'code-style'],
    ['docs', 'docs'],
    ['license', 'license'],
    ['licence', 'license'],
]);
const trendPath = (name) => `trends/${name}.svg`;
/** Badges as the README block shows them, each followed by its trend if `settings.trends` asks for it. */
function blockBadges(badges, site, settings, readmePath) {
    return badges.flatMap((badge) => {
        const { name, link, source } = badge;
        const category = CATEGORY_BY_NAME.get(name) ?? CATEGORY_BY_SOURCE[source];
        const label = badge.label || name;
        const alt = source === 'text' ? `${label}: ${badge.settings.message}` : label;
        const shown = { name, category, alt, link, image: imageOf(badge, site, settings, readmePath) };
        if (!settings.trends?.includes(name))
            return [shown];
        const chart = { kind: 'fixed', url: (0,_site_js__WEBPACK_IMPORTED_MODULE_1__/* .readerUrl */ .l$)(site, trendPath(name), readmePath) };
        return [shown, { name, category, alt: `${label} trend`, link, image: chart }];
    });
}
function imageOf(badge, site, settings, readmePath) {
    const isHosted = Boolean(site.publishBranch ?? site.baseUrl);
    const prefersSvg = settings.images ? settings.images === 'svg' : !(0,_site_js__WEBPACK_IMPORTED_MODULE_1__/* .isOpenToAll */ .h3)(site);
    if (badge.source === 'text' && !(isHosted && prefersSvg)) {
        const { message = '', color = _badges_sources_text_js__WEBPACK_IMPORTED_MODULE_2__/* .TEXT_COLOR */ .E, labelColor, logo, logoColor, style } = badge.settings;
        const bare = (hex) => hex.replace(/^#/, '');
        return {
            kind: 'static',
            label: badge.label,
            message,
            color: bare(color),
            labelColor: labelColor && bare(labelColor),
            logo,
            logoColor: logoColor && bare(logoColor),
            style,
        };
    }
    return { kind: 'fixed', url: publishedUrl({ ...badge, style: badge.settings.style }, site, settings, readmePath) };
}
/** The image of a badge whose files are published. */
function publishedUrl(badge, site, settings, readmePath) {
    if (badge.workflow && site.repository) {
        const workflow = `${(0,_support_repository_js__WEBPACK_IMPORTED_MODULE_3__/* .repositoryUrl */ .E)(site.repository)}/actions/workflows/${(0,_support_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeUrlPath */ .xn)(badge.workflow)}`;
        return `${workflow}/badge.svg?branch=${(0,_support_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeUrlPart */ .hK)(site.branch)}`;
    }
    const isReadable = (0,_site_js__WEBPACK_IMPORTED_MODULE_1__/* .isOpenToAll */ .h3)(site) || (site.baseUrl !== undefined && badge.source !== 'text');
    const endpoint = (settings.images ? settings.images === 'endpoint' : isReadable) && (0,_site_js__WEBPACK_IMPORTED_MODULE_1__/* .endpointUrl */ .Pb)(site, `${badge.name}.json`);
    if (!endpoint)
        return (0,_site_js__WEBPACK_IMPORTED_MODULE_1__/* .readerUrl */ .l$)(site, `${badge.name}.svg`, readmePath);
    return settings.style && !badge.style ? `${endpoint}&style=${settings.style}` : endpoint;
}
/** Tells the images of the badges called `names` from all others, in whichever form they were written. */
function imagesOf(names, site) {
    const bare = (url) => url.replace(/^(\.\.?\/)+|&style=.*$/g, '');
    const forms = names.flatMap((name) => [
        (0,_site_js__WEBPACK_IMPORTED_MODULE_1__/* .endpointUrl */ .Pb)(site, `${name}.json`),
        (0,_site_js__WEBPACK_IMPORTED_MODULE_1__/* .readerUrl */ .l$)(site, `${name}.svg`, ''),
        (0,_site_js__WEBPACK_IMPORTED_MODULE_1__/* .readerUrl */ .l$)(site, trendPath(name), ''),
    ]);
    const known = new Set(forms);
    return (url) => known.has(bare(url));
}


/***/ }),

/***/ 6769:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B9: () => (/* binding */ linksTo),
/* harmony export */   Pb: () => (/* binding */ endpointUrl),
/* harmony export */   a5: () => (/* binding */ publishedPath),
/* harmony export */   h3: () => (/* binding */ isOpenToAll),
/* harmony export */   kw: () => (/* binding */ DEFAULT_PLACE),
/* harmony export */   l$: () => (/* binding */ readerUrl),
/* harmony export */   vN: () => (/* binding */ siteFor)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _support_escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7620);
/* harmony import */ var _support_repository_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3955);



const DEFAULT_PLACE = 'badges';
function siteFor(repository, settings) {
    const defaultBranch = repository?.defaultBranch ?? 'main';
    const branch = settings.branch ?? defaultBranch;
    const publishBranch = settings.publishBranch ?? (settings.commitsReadme && !settings.baseUrl ? DEFAULT_PLACE : undefined);
    return {
        repository,
        branch,
        subfolder: branch === defaultBranch ? '.' : `branches/${branch}`,
        outputDir: settings.outputDir ?? DEFAULT_PLACE,
        publishBranch,
        publishDir: settings.publishDir ?? (publishBranch === branch ? DEFAULT_PLACE : '.'),
        baseUrl: settings.baseUrl?.replace(/\/+$/, ''),
    };
}
/** A file's path on the publish branch. */
function publishedPath(site, file) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(site.publishDir, site.subfolder, file);
}
/** Whether anyone, and so shields.io, can read the repository's files. A stand-in on `*.localhost` counts as github.com. */
function isOpenToAll({ repository }) {
    return (repository !== undefined &&
        !repository.isPrivate &&
        /^(github\.com|.+\.localhost)$/.test(new URL(repository.server).hostname));
}
/** How a reader of the README reaches a file. In a private repository, only these forms are served to those signed in. */
function readerUrl(site, file, readmePath) {
    const { repository, publishBranch, baseUrl } = site;
    if (baseUrl)
        return `${baseUrl}/${(0,_support_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .encodeUrlPath */ .xn)(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(site.subfolder, file))}`;
    if (repository && publishBranch && publishBranch !== site.branch)
        return `${(0,_support_repository_js__WEBPACK_IMPORTED_MODULE_2__/* .repositoryUrl */ .E)(repository)}/raw/${branchPath(site, file)}`;
    const path = publishBranch ? publishedPath(site, file) : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(site.outputDir, site.subfolder, file);
    return (0,_support_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .encodeUrlPath */ .xn)(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(`/${readmePath}`), `/${path}`));
}
/** The shields.io badge over a JSON file; undefined if the file is served nowhere. */
function endpointUrl(site, file) {
    const { repository, publishBranch, baseUrl } = site;
    // shields.io refuses github.com itself.
    const raw = repository && publishBranch && `https://raw.githubusercontent.com/${repository.slug}/${branchPath(site, file)}`;
    const json = baseUrl ? readerUrl(site, file, '') : raw;
    return json && `https://img.shields.io/endpoint?url=${(0,_support_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .encodeUrlPart */ .hK)(json)}`;
}
function branchPath(site, file) {
    return (0,_support_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .encodeUrlPath */ .xn)(`${site.publishBranch}/${publishedPath(site, file)}`);
}
/** Whether a README refers to a file of the publish branch, in any form that a person might have written. */
function linksTo(readme, site, file) {
    const path = publishedPath(site, file);
    const decode = (text) => text.replace(/(%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString());
    const forms = [
        site.publishBranch === site.branch ? path : `${site.publishBranch}/${path}`,
        decode(readerUrl(site, file, readme.path)),
    ];
    const text = decode(readme.text);
    return forms.some((form) => text.includes(form));
}


/***/ })

};
;