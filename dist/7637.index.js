"use strict";var __freeze=Object.freeze,__defProp=Object.defineProperty;var __template=(cooked,raw)=>__freeze(__defProp(cooked,"raw",{value:__freeze(raw||cooked.slice())}));var _a;exports.id=7637,exports.ids=[7637],exports.modules={56431:(function($wpModule,$wpExports,$wpRequire){$wpRequire.d($wpExports,{Fw:()=>withoutNames,Ib:()=>withKnownNames,bZ:()=>hasHiddenNames,dK:()=>isHidden});var $wp0=$wpRequire(77598),$wp0_default=$wpRequire.n($wp0);const HIDDEN=/^hidden-[\da-f]{16}$/,HIDDEN_CAUSE="the cause is in the log of the run that first lacked it";function isHidden(name){return HIDDEN.test(name)}function hiddenName(name){return isHidden(name)?name:`hidden-${(0,$wp0.
createHash)("sha256").update(name).digest("hex").slice(0,16)}`}function withoutNames(badge){const{origin}=badge;return{...badge,details:void 0,measurement:badge.measurement&&renameJobs(badge.measurement,hiddenName),origin:{...origin,reports:origin.reports.map(hiddenName),logs:origin.logs?.map(hiddenName)},logs:badge.logs?.map(part=>({...part,jobs:part.jobs.map(hiddenName)})),parts:badge.parts?.map(part=>({...renamePart(part,hiddenName),why:part.why&&HIDDEN_CAUSE}))}}function withKnownNames(badge,known){
const byHash=new Map(known.map(name=>[hiddenName(name),name])),reveal=name=>byHash.get(name)??name;return{...badge,measurement:badge.measurement&&renameJobs(badge.measurement,reveal),origin:{...badge.origin,logs:badge.origin.logs?.map(reveal)},logs:badge.logs?.map(part=>({...part,jobs:part.jobs.map(reveal)})),parts:badge.parts?.map(part=>renamePart(part,reveal))}}function hasHiddenNames({artifact,jobs}){return isHidden(artifact??"")||jobs.some(isHidden)}function renamePart(part,rename){const{artifact,
jobs,failedJob}=part;return{...part,artifact:artifact&&rename(artifact),jobs:jobs.map(rename),failedJob:failedJob&&rename(failedJob)}}function renameJobs(measurement,rename){return measurement.kind!=="incomplete"?measurement:{...measurement,failedJobs:measurement.failedJobs.map(rename)}}}),91105:(function($wpModule,$wpExports,$wpRequire){$wpRequire.d($wpExports,{PL:()=>renderDetails,Se:()=>SIGNATURE_LINE,zE:()=>badgeSection});var $wp0=$wpRequire(56431),$wp1=$wpRequire(77629),$wp2=$wpRequire(13478),
$wp3=$wpRequire(55656),$wp4=$wpRequire(70906),$wp5=$wpRequire(76154),$wp6=$wpRequire(49551),$wp7=$wpRequire(99235),$wp8=$wpRequire(49511),$wp9=$wpRequire(88353);const MOST_LISTED=3,SIGNATURE_LINE="<sub>Made by badge-publisher, which replaces this file with each publication.</sub>";function renderDetails(page){const{time,commit,badges,hidesNames}=page.manifest,when=(0,$wp5.fU)(time),asOf=[when&&`As of ${when} UTC`,commit&&(0,$wp7.q)((0,$wp7.aY)((0,$wp5.Ax)(commit)),page.commitUrl?.(commit))];return`${(0,$wp7.
qN)([`# ${(0,$wp7.Qq)(page.title)}`,(0,$wp7.FC)(badges,({name})=>`#${(0,$wp2.ZE)(name)}`),asOf.filter(Boolean).join(" \xB7 "),hidesNames&&$wp6.qQ,...badges.map(badge=>badgeSection(badge,page)),"---",SIGNATURE_LINE])}
`}function badgeSection(badge,page){const{name,message,kept}=badge,samples=(0,$wp3.lc)(name,page.history),reading=[`${$wp9.yp[(0,$wp9.Wr)(badge)]} **${(0,$wp7.Qq)(message)}**`.trim(),(0,$wp7.Qq)((kept?(0,$wp6.HK)(kept):(0,$wp3.Y_)(badge,samples)?.text)??"")],facts=[(0,$wp7.Qq)((0,$wp6.Eh)(badge)??""),trendOf(badge,page)].filter(Boolean),place={repository:page.repository,commit:page.manifest.commit};return(0,$wp7.qN)([`## ${(0,$wp7.Qq)(name)}`,reading.filter(Boolean).join(" \xB7 "),...facts,...(0,$wp8.
t)(badge,place).map($wp7.Qj),(0,$wp6.EZ)(badge),(0,$wp7.Qq)(page.notes?.get(name)??""),originOf(badge)])}function trendOf(badge,{history}){const samples=(0,$wp3.lc)(badge.name,history),[points,verdicts]=[(0,$wp3.EC)(samples),(0,$wp3.W5)(samples)];if(points.length<2)return verdicts.length<2?void 0:`${(0,$wp4.K)(verdicts)} ${(0,$wp5.WR)(verdicts)}.`;const since=(0,$wp5.im)(points[0]?.time??null),sentences=[`${since?`Since ${since}`:"So far"}: ${(0,$wp5.Jh)(points,badge.quantity?.unit)}`,(0,$wp5.ng)(
samples)].flatMap(sentence=>sentence?`${(0,$wp7.Qq)(sentence)}.`:[]);return`![Trend](${(0,$wp1.Fj)(badge.name)}) ${sentences.join(" ")}`}function originOf({origin}){const runs=origin.runs.map(({id,workflow,url})=>(0,$wp7.q)(`run ${id} of ${(0,$wp7.Qq)(workflow)}`,url)),reports=origin.reports.filter(path=>!(0,$wp0.dK)(path)).map($wp7.aY),lists=[runs,reports].filter(list=>list.length>0).map(shortList);return lists.length>0?`<sub>From ${lists.join(": ")}</sub>`:void 0}function shortList(items){const more=items.
length>MOST_LISTED?` and ${items.length-MOST_LISTED} more`:"";return items.slice(0,MOST_LISTED).join(", ")+more}}),49551:(function($wpModule,$wpExports,$wpRequire){$wpRequire.d($wpExports,{EZ:()=>caveatOf,Eh:()=>exactCounts,HK:()=>describeAge,qQ:()=>NAMES_HIDDEN});var $wp0=$wpRequire(56431),$wp1=$wpRequire(22264),$wp2=$wpRequire(3270),$wp3=$wpRequire(69886),$wp4=$wpRequire(76154);const NAMES_HIDDEN="Names of files, tests and rules are left out, because this repository is private and these files \
may be served.";function exactCounts({measurement,headline}){if((0,$wp1.vw)(measurement))switch(measurement.kind){case"coverage":{const counts=`${(0,$wp3.B4)(measurement.covered)} of ${(0,$wp3.B4)(measurement.total)} ${unitOf(measurement)}`;return headline?`${counts} (${headline})`:counts}case"tests":{const{passed,failed,skipped}=measurement,total=passed+failed+skipped;if(total===0)return;const others=[failed>0&&`${(0,$wp3.B4)(failed)} failed`,skipped>0&&`${(0,$wp3.B4)(skipped)} skipped`];return[
`${(0,$wp3.B4)(passed)} of ${(0,$wp3.B4)(total)} passed`,...others].filter(Boolean).join(", ")}case"findings":{const levels=(0,$wp2.Zl)(measurement);return levels.length>2?levels.join(", "):void 0}case"incomplete":return`${measurement.failedJobs.filter(job=>!(0,$wp0.dK)(job)).map(job=>`"${job}"`).slice(0,5).join(", ")||"A test job"} did not pass, yet no report counts a failed test`;default:return}}function unitOf({metric}){return metric==="combined"?"lines and branches":metric}function describeAge({
days,since}){const day=(0,$wp4.im)(since);return`Kept${day?` from ${day}`:""}${days>0?`, ${(0,$wp3.LS)(days,"day")} old`:""}`}function caveatOf({details,measurement,origin}){return details?.isPartial?"The lists lack the packages whose artifacts have expired.":measurement?.kind==="tests"&&measurement.failed>0&&!details?.failed&&!origin.reports.some($wp0.dK)?"The run has the names of the failed tests.":void 0}}),88184:(function($wpModule,$wpExports,$wpRequire){$wpRequire.d($wpExports,{lH:()=>changedBadges,
PQ:()=>endpointsByName,Fq:()=>toEndpoint});var ucs2length=$wpRequire(36214);const validate=validate21,endpoint_validator=null,schema6={$schema:"http://json-schema.org/draft-07/schema#",title:"shields.io endpoint badge",type:"object",additionalProperties:!1,properties:{schemaVersion:{const:1},label:{type:"string",maxLength:200,pattern:"^[^\\u0000-\\u001f\\u007f]*$"},message:{type:"string",maxLength:200,pattern:"^[^\\u0000-\\u001f\\u007f]*$",minLength:1},color:{type:"string",minLength:1},labelColor:{
type:"string",minLength:1},isError:{type:"boolean"},namedLogo:{type:"string",minLength:1},logoColor:{type:"string",minLength:1},style:{enum:["flat","flat-square","plastic","for-the-badge","social"]},cacheSeconds:{type:"integer",minimum:0}},required:["schemaVersion","label","message","color"],dependencies:{logoColor:["namedLogo"]}},func2=Object.prototype.hasOwnProperty,func3=ucs2length.default??ucs2length,pattern0=new RegExp("^[^\\u0000-\\u001f\\u007f]*$","u");function validate21(data,{instancePath="",
parentData,parentDataProperty,rootData=data}={}){let vErrors=null,errors=0;if(errors===0)if(data&&typeof data=="object"&&!Array.isArray(data)){let missing0;if(data.schemaVersion===void 0&&(missing0="schemaVersion")||data.label===void 0&&(missing0="label")||data.message===void 0&&(missing0="message")||data.color===void 0&&(missing0="color"))return validate21.errors=[{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty:missing0},message:"must have required property '"+missing0+
"'"}],!1;{const _errs1=errors;for(const key0 in data)if(!func2.call(schema6.properties,key0)){return validate21.errors=[{instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:key0},message:"must NOT have additional properties"}],!1;break}if(_errs1===errors){let missing1;if(data.logoColor!==void 0&&data.namedLogo===void 0&&(missing1="namedLogo"))return validate21.errors=[{instancePath,schemaPath:"#/dependencies",keyword:"dependencies",params:{property:"\
logoColor",missingProperty:missing1,depsCount:1,deps:"namedLogo"},message:"must have property namedLogo when property logoColor is present"}],!1;if(data.schemaVersion!==void 0){const _errs2=errors;if(data.schemaVersion!==1)return validate21.errors=[{instancePath:instancePath+"/schemaVersion",schemaPath:"#/properties/schemaVersion/const",keyword:"const",params:{allowedValue:1},message:"must be equal to constant"}],!1;var valid1=_errs2===errors}else var valid1=!0;if(valid1){if(data.label!==void 0){
let data1=data.label;const _errs3=errors;if(errors===_errs3)if(typeof data1=="string"){if(func3(data1)>200)return validate21.errors=[{instancePath:instancePath+"/label",schemaPath:"#/properties/label/maxLength",keyword:"maxLength",params:{limit:200},message:"must NOT have more than 200 characters"}],!1;if(!pattern0.test(data1))return validate21.errors=[{instancePath:instancePath+"/label",schemaPath:"#/properties/label/pattern",keyword:"pattern",params:{pattern:"^[^\\u0000-\\u001f\\u007f]*$"},message:'\
must match pattern "^[^\\u0000-\\u001f\\u007f]*$"'}],!1}else return validate21.errors=[{instancePath:instancePath+"/label",schemaPath:"#/properties/label/type",keyword:"type",params:{type:"string"},message:"must be string"}],!1;var valid1=_errs3===errors}else var valid1=!0;if(valid1){if(data.message!==void 0){let data2=data.message;const _errs5=errors;if(errors===_errs5)if(typeof data2=="string"){if(func3(data2)>200)return validate21.errors=[{instancePath:instancePath+"/message",schemaPath:"#/pr\
operties/message/maxLength",keyword:"maxLength",params:{limit:200},message:"must NOT have more than 200 characters"}],!1;if(func3(data2)<1)return validate21.errors=[{instancePath:instancePath+"/message",schemaPath:"#/properties/message/minLength",keyword:"minLength",params:{limit:1},message:"must NOT have fewer than 1 characters"}],!1;if(!pattern0.test(data2))return validate21.errors=[{instancePath:instancePath+"/message",schemaPath:"#/properties/message/pattern",keyword:"pattern",params:{pattern:"\
^[^\\u0000-\\u001f\\u007f]*$"},message:'must match pattern "^[^\\u0000-\\u001f\\u007f]*$"'}],!1}else return validate21.errors=[{instancePath:instancePath+"/message",schemaPath:"#/properties/message/type",keyword:"type",params:{type:"string"},message:"must be string"}],!1;var valid1=_errs5===errors}else var valid1=!0;if(valid1){if(data.color!==void 0){let data3=data.color;const _errs7=errors;if(errors===_errs7)if(typeof data3=="string"){if(func3(data3)<1)return validate21.errors=[{instancePath:instancePath+
"/color",schemaPath:"#/properties/color/minLength",keyword:"minLength",params:{limit:1},message:"must NOT have fewer than 1 characters"}],!1}else return validate21.errors=[{instancePath:instancePath+"/color",schemaPath:"#/properties/color/type",keyword:"type",params:{type:"string"},message:"must be string"}],!1;var valid1=_errs7===errors}else var valid1=!0;if(valid1){if(data.labelColor!==void 0){let data4=data.labelColor;const _errs9=errors;if(errors===_errs9)if(typeof data4=="string"){if(func3(
data4)<1)return validate21.errors=[{instancePath:instancePath+"/labelColor",schemaPath:"#/properties/labelColor/minLength",keyword:"minLength",params:{limit:1},message:"must NOT have fewer than 1 characters"}],!1}else return validate21.errors=[{instancePath:instancePath+"/labelColor",schemaPath:"#/properties/labelColor/type",keyword:"type",params:{type:"string"},message:"must be string"}],!1;var valid1=_errs9===errors}else var valid1=!0;if(valid1){if(data.isError!==void 0){const _errs11=errors;if(typeof data.
isError!="boolean")return validate21.errors=[{instancePath:instancePath+"/isError",schemaPath:"#/properties/isError/type",keyword:"type",params:{type:"boolean"},message:"must be boolean"}],!1;var valid1=_errs11===errors}else var valid1=!0;if(valid1){if(data.namedLogo!==void 0){let data6=data.namedLogo;const _errs13=errors;if(errors===_errs13)if(typeof data6=="string"){if(func3(data6)<1)return validate21.errors=[{instancePath:instancePath+"/namedLogo",schemaPath:"#/properties/namedLogo/minLength",
keyword:"minLength",params:{limit:1},message:"must NOT have fewer than 1 characters"}],!1}else return validate21.errors=[{instancePath:instancePath+"/namedLogo",schemaPath:"#/properties/namedLogo/type",keyword:"type",params:{type:"string"},message:"must be string"}],!1;var valid1=_errs13===errors}else var valid1=!0;if(valid1){if(data.logoColor!==void 0){let data7=data.logoColor;const _errs15=errors;if(errors===_errs15)if(typeof data7=="string"){if(func3(data7)<1)return validate21.errors=[{instancePath:instancePath+
"/logoColor",schemaPath:"#/properties/logoColor/minLength",keyword:"minLength",params:{limit:1},message:"must NOT have fewer than 1 characters"}],!1}else return validate21.errors=[{instancePath:instancePath+"/logoColor",schemaPath:"#/properties/logoColor/type",keyword:"type",params:{type:"string"},message:"must be string"}],!1;var valid1=_errs15===errors}else var valid1=!0;if(valid1){if(data.style!==void 0){let data8=data.style;const _errs17=errors;if(!(data8==="flat"||data8==="flat-square"||data8===
"plastic"||data8==="for-the-badge"||data8==="social"))return validate21.errors=[{instancePath:instancePath+"/style",schemaPath:"#/properties/style/enum",keyword:"enum",params:{allowedValues:schema6.properties.style.enum},message:"must be equal to one of the allowed values"}],!1;var valid1=_errs17===errors}else var valid1=!0;if(valid1)if(data.cacheSeconds!==void 0){let data9=data.cacheSeconds;const _errs18=errors;if(!(typeof data9=="number"&&!(data9%1)&&!isNaN(data9)&&isFinite(data9)))return validate21.
errors=[{instancePath:instancePath+"/cacheSeconds",schemaPath:"#/properties/cacheSeconds/type",keyword:"type",params:{type:"integer"},message:"must be integer"}],!1;if(errors===_errs18&&typeof data9=="number"&&isFinite(data9)&&(data9<0||isNaN(data9)))return validate21.errors=[{instancePath:instancePath+"/cacheSeconds",schemaPath:"#/properties/cacheSeconds/minimum",keyword:"minimum",params:{comparison:">=",limit:0},message:"must be >= 0"}],!1;var valid1=_errs18===errors}else var valid1=!0}}}}}}}}}}}else
return validate21.errors=[{instancePath,schemaPath:"#/type",keyword:"type",params:{type:"object"},message:"must be object"}],!1;return validate21.errors=vErrors,errors===0}function toEndpoint(badge){const{label,message,color,labelColor,isError,logo,logoColor,style,cacheSeconds}=badge,endpoint={schemaVersion:1,label,message,color,labelColor,isError,...logo?{namedLogo:logo,logoColor}:{},style,cacheSeconds};if(!validate(endpoint)){const[error]=validate.errors??[];throw new Error(`The badge "${badge.
name}" is no valid endpoint: ${error?.instancePath} ${error?.message}.`)}return endpoint}function endpointsByName(badges){return Object.fromEntries(badges.map(badge=>[badge.name,toEndpoint(badge)]))}function changedBadges(before,after){const looks=badges=>new Map(badges.map(badge=>[badge.name,JSON.stringify(toEndpoint(badge))])),[was,is]=[looks(before),looks(after)];return[...new Set([...is.keys(),...was.keys()])].filter(name=>was.get(name)!==is.get(name))}}),67637:(function($wpModule,$wpExports,$wpRequire){
$wpRequire.d($wpExports,{g:()=>renderFiles,s:()=>storedBadges});var hidden_names=$wpRequire(56431),badges_history=$wpRequire(85620),publication=$wpRequire(78710),json=$wpRequire(70933),support_repository=$wpRequire(53955),published=$wpRequire(77629),details_file=$wpRequire(91105),endpoint=$wpRequire(88184),page_page=$wpRequire(6538),output_site=$wpRequire(13478),output_svg=$wpRequire(83891),measurement=$wpRequire(22264),support_escape=$wpRequire(67620),trend_axis=$wpRequire(20044),plot=$wpRequire(
61842),series=$wpRequire(55656),trend_text=$wpRequire(76154),thin=$wpRequire(21342);const WIDTH=80,HEIGHT=20,FRAME={left:3,right:WIDTH-3,top:3,bottom:HEIGHT-4,floor:HEIGHT},MOST_POINTS=40,FAILURE_HEIGHT=4,INK="#2f81f7",FAINT="#848d97",DIRECTION_COLORS={better:"#2a9d4a",worse:"#e5534b",neutral:INK};function renderTrend(badge,history){const samples=(0,series.lc)(badge.name,history),all=(0,series.EC)(samples),axis=(0,trend_axis.j)(samples[0]?.step??0,history.length-1),failures=(0,plot.h0)(samples,axis,
FRAME,FAILURE_HEIGHT),{points,line,area,dots,bridges}=(0,plot.QI)((0,thin.y)(all,MOST_POINTS),axis,FRAME),last=points.at(-1),color=DIRECTION_COLORS[(0,measurement.QP)(badge)?"worse":(0,series.$r)(badge,all)?.direction??"neutral"],dotted=points.length>1?bridges:`M${FRAME.left},${last?.y??HEIGHT/2}H${FRAME.right}`,title=(0,support_escape.ZD)((0,support_escape.TN)(`${badge.label||badge.name} trend: ${(0,trend_text.Jh)(all,badge.quantity?.unit)}`));return[`<svg xmlns="http://www.w3.org/2000/svg" wid\
th="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}"`,` role="img" aria-label="${title}" fill="none" stroke-linecap="round" stroke-linejoin="round">`,`<title>${title}</title>`,area&&`<path d="${area}" fill="${INK}" fill-opacity=".16"/>`,failures&&`<path d="${failures}" stroke="${DIRECTION_COLORS.worse}" stroke-width="1.5"/>`,dotted&&`<path d="${dotted}" stroke="${FAINT}" stroke-dasharray="0.5 2.5"/>`,line&&`<path d="${line}" stroke="${INK}" stroke-width="1.5"/>`,dots&&`<path d="${dots}\
" stroke="${INK}" stroke-width="2.5"/>`,last&&`<circle cx="${last.x}" cy="${last.y}" r="2.5" fill="${color}"/>`,`</svg>
`].join("")}async function renderFiles(input){const{plan=[],revision,previous,memo,site,readme,log}=input,{moreFiles=[],pages={html:page_page.Cf,markdown:details_file.PL}}=input,badges=storedBadges(input.badges,site),historyFile=(0,badges_history.$)(previous?.history??Buffer.alloc(0),revision,badges),history=(0,badges_history.i)(historyFile,log),files=new Map([[publication.BN,historyFile],...moreFiles]),svgs=new Map;for(const badge of badges){const svg=await(0,output_svg.l)(badge,log);svgs.set(badge.
name,svg),files.set(`${badge.name}.json`,(0,json.yN)((0,endpoint.Fq)(badge))),files.set(`${badge.name}.svg`,Buffer.from(svg)),hasTrend(badge,history,readme)&&files.set((0,published.Fj)(badge.name),Buffer.from(renderTrend(badge,history)))}const paths=[...files.keys(),publication.ct,publication.U4,...input.isDetailsTaken?[]:[publication.Z6]].sort(),manifest={formatVersion:publication.Hp,...revision,files:paths,badges,hidesNames:(0,output_site.OV)(site)||void 0,memo},{repository}=site,page={title:repository?.
slug??"Badges",repository,manifest,history,svgs,imageUrl:badge=>(0,published.Wv)({...plan.find(({name})=>name===badge.name),...badge},site,readme,"README.md"),commitUrl:repository&&(commit=>`${(0,support_repository.E)(repository)}/commit/${commit}`)};return files.set(publication.ct,Buffer.from(pages.html(page))),input.isDetailsTaken||files.set(publication.Z6,Buffer.from(pages.markdown(page))),files.set(publication.U4,(0,json.yN)(manifest)),{manifest,page,files}}function storedBadges(badges,site){
return(0,output_site.OV)(site)?badges.map(hidden_names.Fw):badges}function hasTrend({name,quantity},history,{trends}){return quantity!==void 0||trends?.includes(name)||history.some(({values})=>values[name]?.value!==void 0)}}),41086:(function($wpModule,$wpExports,$wpRequire){$wpRequire.d($wpExports,{N:()=>card});var words=$wpRequire(69886),facts=$wpRequire(49551),details_tables=$wpRequire(49511),verdict=$wpRequire(88353),output_markup=$wpRequire(55913),series=$wpRequire(55656),trend_text=$wpRequire(
76154),measurement=$wpRequire(22264),trend_axis=$wpRequire(20044),plot=$wpRequire(61842),thin=$wpRequire(21342),html=$wpRequire(19116);const HEIGHT=120,FRAME={left:1.5,right:98.5,top:28,bottom:88,floor:98},UPPER_TEXT=13,LOWER_TEXT=115,LONGEST_READOUT=40,MOST_VERDICTS=40,FAILURE_HEIGHT=9,UNDATED=["Earlier","Latest"],BETWEEN_BARS=.8;function lineChart(badge,samples,history,mostPoints){const all=(0,series.EC)(samples),axis=(0,trend_axis.L)(samples[0]?.step??0,history),unit=badge.quantity?.unit,{points,
line,area,dots,bridges}=(0,plot.QI)((0,thin.y)(all,mostPoints),axis,FRAME),drawing=(0,html.qy)`<svg viewBox="0 0 100 ${HEIGHT}" preserveAspectRatio="none">
    <path class="rule" d="M0,${FRAME.floor}H100"/>
    <path class="area" d="${area}"/>
    <path class="failures" d="${(0,plot.h0)(samples,axis,FRAME,FAILURE_HEIGHT)}"/>
    <path class="bridge" d="${bridges}"/>
    <path class="line" d="${line}"/>
    <path class="dots" d="${dots}"/>
  </svg>`,stops=points.map(({x,y,...sample},index)=>{const from=((points[index-1]?.x??-x)+x)/2,to=((points[index+1]?.x??200-x)+x)/2;return stop(sample,from,to,(0,html.qy)`<circle${(0,measurement.QP)(sample)&&(0,html.qy)` class="failed"`} cx="${x}%" cy="${y}" r="4"/>`)}),failures=(0,trend_text.ng)(samples),description=`${badge.label||badge.name}: ${(0,trend_text.Jh)(all,unit)}${failures?`. ${failures}`:""}`;return chart(description,failures??rangeOf(all,unit),axis.days??UNDATED,[drawing,stops])}function verdictChart(badge,all){
const samples=all.slice(-MOST_VERDICTS),width=100/samples.length,stops=samples.map((sample,index)=>{const[kind,top]=(0,measurement.QP)(sample)?["failing",FRAME.top+14]:["passing",FRAME.top+40],from=index*width,bar=(0,html.qy)`<rect class="${kind}" x="${(0,plot.LI)(from+BETWEEN_BARS/2)}%" width="${(0,plot.LI)(width-BETWEEN_BARS)}%"
      y="${top}" height="${FRAME.floor-top}" rx="2"/>`;return stop(sample,from,from+width,bar)}),caption=(0,trend_text.WR)(all,samples);return chart(`${badge.label||badge.name}: ${caption}`,caption,UNDATED,stops)}function rangeOf(points,unit){const extremes=(0,series.nx)(points);if(!extremes)return"";const[low,high]=[extremes.low,extremes.high].map(({value})=>(0,trend_text.ZV)(value,unit));return extremes.low===extremes.high?`Steady at ${low}`:`Low ${low} \xB7 High ${high}`}function chart(description,caption,[
start,end],content){return(0,html.qy)`<svg class="chart" width="100%" height="${HEIGHT}" role="img" tabindex="0" aria-label="${description}">
    <g class="captions">
      <text y="${UPPER_TEXT}">${caption}</text>
      <text y="${LOWER_TEXT}">${start!==end&&start}</text>
      <text y="${LOWER_TEXT}" x="100%" text-anchor="end">${end}</text>
    </g>
    ${content}
  </svg>`}function stop({time,commit,message},from,to,mark){const when=(0,trend_text.fU)(time),origin2=[when&&`${when} UTC`,commit&&(0,trend_text.Ax)(commit)].filter(Boolean).join(" \xB7 ");return(0,html.qy)`<g class="stop">
    <rect x="${(0,plot.LI)(from)}%" width="${(0,plot.LI)((0,plot.LI)(to)-(0,plot.LI)(from))}%" height="100%"/>${mark}
    <text y="${UPPER_TEXT}">${(0,words.$Q)(message,LONGEST_READOUT)}</text><text y="${LOWER_TEXT}">${origin2}</text>
  </g>`}function detailList(table){const{title,columns,rows,more}=table;return(0,html.qy)`<div>
    <h3>${title}</h3>
    ${columns.length>0?tableOf(table):(0,html.qy)`<ul>${rows.map(row=>(0,html.qy)`<li>${nameOf(row)}</li>`)}</ul>`}
    ${more>0&&(0,html.qy)`<p class="note">And ${(0,words.B4)(more)} more</p>`}
  </div>`}function tableOf(table){const[nameHeading,...headings]=table.columns,alignment=headings.map((_,cell)=>(0,details_tables.k)(table,cell)&&(0,html.qy)` class="number"`),rowOf=row=>(0,html.qy)`<tr><td>${nameOf(row)}</td>${row.cells.map((text,cell)=>(0,html.qy)`<td${alignment[cell]}>${text}</td>`)}</tr>`;return(0,html.qy)`<table>
    <thead><tr><th>${nameHeading}</th>${headings.map((text,cell)=>(0,html.qy)`<th${alignment[cell]}>${text}</th>`)}</tr></thead>
    <tbody>${table.rows.map(rowOf)}</tbody>
  </table>`}function nameOf({name,url}){return(0,html.nf)(url,(0,html.qy)`<code>${(0,html.oR)(name.split(/(?<=\/)/),(0,html.qy)`<wbr>`)}</code>`)}var origin=$wpRequire(38171),snippet=$wpRequire(2156);const MARKUPS=[["markdown","Markdown"],["html","HTML"],["rst","reStructuredText"],["asciidoc","AsciiDoc"]],MOST_CHANGES=4,LONGEST_CHANGE=60;function card(badge,page,mostPoints){const samples=(0,series.lc)(badge.name,page.history),title=badge.label||badge.name,svg=page.svgs.get(badge.name),tables=(0,details_tables.
t)(badge,{repository:page.repository,commit:page.manifest.commit}),notes=[(0,facts.Eh)(badge),(0,facts.EZ)(badge),page.notes?.get(badge.name)].map(note=>note&&(0,html.qy)`<span class="note">${note}</span>`),image={alt:title,url:page.imageUrl(badge),link:(0,html.Pl)(badge.link)};return(0,html.qy)`<article class="card is-${(0,verdict.Wr)(badge)}${tables.length>0&&" wide"}" id="badge-${badge.name}">
    <header>
      <h2>${title}</h2>
      ${svg&&(0,html.nf)(badge.link,(0,html.qy)`<img src="${(0,html.r$)(svg)}" alt="${title}: ${badge.message}">`)}
    </header>
    <p class="reading"><strong>${badge.message}</strong> ${tag(badge,samples)} ${notes}</p>
    <div>${past(badge,samples,page,mostPoints)}</div>
    ${(0,origin.Fj)(badge.origin,badge.kept||badge.unknown?null:page.manifest.commit,page.commitUrl)}
    ${tables.length>0&&(0,html.qy)`<div class="lists">${tables.map(detailList)}</div>`}
    <details>
      <summary>Embed<span class="unseen"> ${title}</span></summary>
      ${MARKUPS.map(([markup,heading])=>(0,snippet.U)(heading,title,(0,output_markup.yV)(markup,image)))}
    </details>
  </article>`}function tag(badge,samples){if(badge.kept)return(0,html.qy)`<span class="tag kept">${(0,facts.HK)(badge.kept)}</span>`;const change=(0,series.Y_)(badge,samples);return change&&(0,html.qy)`<span class="tag ${change.direction}">${change.text}</span>`}function past(badge,samples,page,mostPoints){if(samples.length<2)return;if((0,series.EC)(samples).length>1)return lineChart(badge,samples,page.history,mostPoints);const verdicts=(0,series.W5)(samples);return verdicts.length>1?verdictChart(
badge,verdicts):changeList(samples,page.commitUrl)}function changeList(samples,commitUrl){const items=samples.filter(({message},index)=>message!==samples[index-1]?.message).slice(-MOST_CHANGES).map(({message,time,commit})=>(0,html.qy)`<li>
      <span>${(0,words.$Q)(message,LONGEST_CHANGE)}</span>
      <small>${(0,trend_text.im)(time)} ${commit&&(0,origin.wn)(commit,commitUrl)}</small>
    </li>`);return(0,html.qy)`<ol class="changes" aria-label="Latest changes">${items.reverse()}</ol>`}}),6928:(function($wpModule,$wpExports,$wpRequire){$wpRequire.d($wpExports,{y:()=>renderDocument});var $wp0=$wpRequire(77598),$wp0_default=$wpRequire.n($wp0),$wp1=$wpRequire(19116);function renderDocument({title,body,styles,scripts,talksToServer}){const style=styles.join(""),script=scripts.map(start=>`(${start})();`).join(`
`),server=talksToServer?"'self'":"'none'",policy=["default-src 'none'","img-src data:",`style-src ${hashSource(style)}`,`script-src ${hashSource(script)}`,`connect-src ${server}`,`form-action ${server}`,"base-uri 'none'"];return(0,$wp1.qy)(_a||(_a=__template([`<!doctype html>
    <html lang="en">
    <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="`,`">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta name="referrer" content="no-referrer">
      <title>`,`</title>
      <link rel="icon" href="data:,">
      <style>`,`</style>
    </head>
    <body>
      `,`
      <p id="announcer" class="unseen" role="status"></p>
      <script>`,`<\/script>
    </body>
    </html>
  `])),new $wp1.Ed(policy.join("; ")),title,new $wp1.Ed(style),body,new $wp1.Ed(script)).source}function hashSource(text){return`'sha256-${(0,$wp0.createHash)("sha256").update(text).digest("base64")}'`}}),19116:(function($wpModule,$wpExports,$wpRequire){$wpRequire.d($wpExports,{Ed:()=>Html,Pl:()=>safeUrl,nf:()=>link,oR:()=>joined,qy:()=>html,r$:()=>svgDataUri});var $wp0=$wpRequire(67620);class Html{source;constructor(source){this.source=source}}function html(template,...values){return new Html(template.
map((part,index)=>part.replace(/\n\s*/g,`
`)+sourceOf(values[index])).join(""))}function sourceOf(content){return content instanceof Html?content.source:Array.isArray(content)?content.map(sourceOf).join(""):content===!1||content===null||content===void 0?"":(0,$wp0.ZD)(String(content))}function safeUrl(url){const base="https://relative.invalid/";return url&&URL.canParse(url,base)&&/^https?:$/.test(new URL(url,base).protocol)?url:void 0}function link(url,content){return safeUrl(url)?html`<a href="${url}">${content}</a>`:content}function joined(items,separator){
return items.filter(Boolean).map((item,index)=>[index>0&&separator,item])}function svgDataUri(svg){return`data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}`}}),38171:(function($wpModule,$wpExports,$wpRequire){$wpRequire.d($wpExports,{Fj:()=>originList,uG:()=>timeElement,wn:()=>commitLink});var $wp0=$wpRequire(56431),$wp1=$wpRequire(76154),$wp2=$wpRequire(19116);const MOST_LISTED=3;function commitLink(commit,commitUrl){const isHash=/^[\da-f]{7,64}$/i.test(commit);return(0,$wp2.nf)(
isHash?commitUrl?.(commit):void 0,(0,$wp2.qy)`<code>${(0,$wp1.Ax)(commit)}</code>`)}function timeElement(time){const text=(0,$wp1.fU)(time);return text&&(0,$wp2.qy)`<time datetime="${text}Z">${text} UTC</time>`}function originList({runs,reports},commit,commitUrl){const commits=new Set(runs.length>0?runs.map(run=>run.commit):[commit??""].filter(Boolean)),rows=[["Run",runs.map(runLink)],["Commit",[...commits].map(each=>commitLink(each,commitUrl))],["Report",reports.filter(report=>!(0,$wp0.dK)(report)).
map(report=>(0,$wp2.qy)`<code>${report}</code>`)]].filter(([,items])=>items.length>0).map(([term,items])=>(0,$wp2.qy)`<dt>${term}${items.length>1&&"s"}</dt><dd>${shortList(items)}</dd>`);return(0,$wp2.qy)`<dl class="origin">${rows}</dl>`}function runLink({id,attempt,workflow,url}){return(0,$wp2.nf)(url,`${workflow} (${id}${attempt>1?`, attempt ${attempt}`:""})`)}function shortList(items){const unlisted=items.length-MOST_LISTED;return[(0,$wp2.oR)(items.slice(0,MOST_LISTED),", "),unlisted>0&&` and\
 ${unlisted} more`]}}),6538:(function($wpModule,$wpExports,$wpRequire){$wpRequire.d($wpExports,{hO:()=>PAGE_SCRIPTS,hW:()=>PAGE_STYLES,kR:()=>cards,Cf:()=>renderPage,dC:()=>summaryLine});var words=$wpRequire(69886),facts=$wpRequire(49551),verdict=$wpRequire(88353);function enableCopyButtons(){document.documentElement.classList.add("scripted"),document.addEventListener("click",async({target})=>{if(!target.matches("button.copy"))return;const code=target.parentElement.querySelector("code");try{await navigator.
clipboard.writeText(code.textContent),target.textContent="Copied"}catch{getSelection().selectAllChildren(code),target.textContent="Selected"}document.getElementById("announcer").textContent=target.textContent,setTimeout(()=>{target.textContent="Copy",document.getElementById("announcer").textContent=""},2e3)})}function enableChartKeys(){for(const chart of document.querySelectorAll(".chart")){const stops=[...chart.querySelectorAll(".stop")],last=stops.length-1,cursor={index:last,moveTo(index){stops[this.
index].classList.remove("current"),this.index=Math.max(0,Math.min(last,index)),stops[this.index].classList.add("current");const readout=[...stops[this.index].querySelectorAll("text")].map(text=>text.textContent);chart.setAttribute("aria-valuenow",this.index),chart.setAttribute("aria-valuetext",readout.filter(Boolean).join(", "))}};chart.setAttribute("role","slider"),chart.setAttribute("aria-valuemin",0),chart.setAttribute("aria-valuemax",last),cursor.moveTo(last),chart.addEventListener("keydown",
event=>{const moves={ArrowLeft:-1,ArrowDown:-1,ArrowRight:1,ArrowUp:1,Home:-last,End:last};!(event.key in moves)||event.altKey||event.metaKey||(event.preventDefault(),cursor.moveTo(cursor.index+moves[event.key]))})}}var card=$wpRequire(41086),page_document=$wpRequire(6928),html=$wpRequire(19116),origin=$wpRequire(38171);const PAGE_STYLES=[`
:root {
  color-scheme: light dark;
  --monospace: ui-monospace, SFMono-Regular, Menlo, Consolas, "Liberation Mono", monospace;
  --page: #f5f6f8; --surface: #fff; --sunken: #f5f6f8; --border: #dcdfe5;
  --text: #1b1f27; --muted: #59616e; --accent: #0b62d6;
  --good: #14702f; --good-mark: #3dab5e; --good-wash: #e1f6e7;
  --bad: #b9222c; --bad-mark: #dc3f45; --bad-wash: #fdeaea;
  --warn: #7a5200; --warn-wash: #fdf2cf;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0d1117; --surface: #161b23; --sunken: #0d1117; --border: #2c333f;
    --text: #e8ecf2; --muted: #9aa4b2; --accent: #62a8ff;
    --good: #63d585; --good-mark: #2f9750; --good-wash: #15301f;
    --bad: #ff938c; --bad-mark: #f0574f; --bad-wash: #3a1b1e;
    --warn: #ecc35a; --warn-wash: #352b12;
  }
}
* { box-sizing: border-box; }
body {
  max-width: 76rem; margin: 0 auto; padding: clamp(1.25rem, 4vw, 2.5rem) clamp(.75rem, 3vw, 2rem);
  background: var(--page); color: var(--text); overflow-wrap: anywhere;
  font: 1rem/1.5 system-ui, -apple-system, "Segoe UI", Roboto, "Liberation Sans", sans-serif;
}
h1, h2, h3, p, dl, dd, ol, ul, figure, pre { margin: 0; padding: 0; }
h1 { font-size: clamp(1.4rem, 4vw, 1.9rem); line-height: 1.2; letter-spacing: -.02em; }
code { font: .92em var(--monospace); }
img { max-width: 100%; }
a { color: var(--accent); text-decoration-thickness: 1px; text-underline-offset: .2em; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; border-radius: 3px; }
button {
  padding: .2rem .65rem; border: 1px solid var(--border); border-radius: 6px;
  background: var(--surface); color: inherit; font: inherit; font-size: .8125rem; cursor: pointer;
}
button:hover { border-color: var(--accent); }
.masthead { display: grid; gap: .4rem; margin-bottom: 1.5rem; }
.masthead p, footer { color: var(--muted); font-size: .875rem; }
footer { margin-top: 1.5rem; }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }
.empty {
  display: grid; place-items: center; min-height: 7.5rem; border: 1px dashed var(--border); border-radius: 8px;
  color: var(--muted); font-size: .8125rem;
}
.snippet { position: relative; margin-top: .75rem; }
.snippet figcaption { margin-bottom: .3rem; color: var(--muted); font-size: .8125rem; line-height: 1.65rem; }
.snippet pre {
  padding: .5rem .65rem; border: 1px solid var(--border); border-radius: 6px; background: var(--sunken);
  font-size: .8125rem; line-height: 1.4; white-space: pre-wrap; word-break: break-all;
}
.snippet pre[tabindex] { max-height: 12rem; overflow-y: auto; }
.copy { position: absolute; top: 0; right: 0; line-height: 1.1rem; }
:root:not(.scripted) .copy { display: none; }
:root:not(.scripted) .snippet code { user-select: all; }
`,`
.cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 20rem), 1fr)); gap: 1rem; }
.card { display: grid; grid-row: span 5; grid-template: subgrid / minmax(0, 1fr); gap: 0; }
.card > * { padding: 0 1.125rem .6rem; border: solid var(--frame, var(--border)); border-width: 0 1px; background: var(--surface); }
.card header {
  display: flex; flex-wrap: wrap; gap: .25rem .75rem; align-items: center; justify-content: space-between;
  padding-top: 1rem; border-top-width: 1px; border-radius: 12px 12px 0 0;
}
.card header a { display: flex; align-items: center; min-height: 1.5rem; }
.card h2 { color: var(--muted); font-size: .9375rem; font-weight: 600; }
.reading { display: flex; flex-wrap: wrap; gap: .2rem .6rem; align-items: center; align-content: start; }
.reading strong { font-size: 1.5rem; font-weight: 650; line-height: 1.2; letter-spacing: -.02em; }
.tag {
  padding: .1rem .5rem; border-radius: 1rem; background: var(--sunken); color: var(--muted);
  font-size: .75rem; font-weight: 600;
}
.tag.better { background: var(--good-wash); color: var(--good); }
.tag.worse { background: var(--bad-wash); color: var(--bad); }
.tag.kept { background: var(--warn-wash); color: var(--warn); }
.changes { list-style: none; font-size: .875rem; }
.changes li { display: flex; gap: 1rem; align-items: baseline; justify-content: space-between; padding: .25rem 0; }
.changes li + li { border-top: 1px solid var(--border); }
.changes small { flex: none; color: var(--muted); font-size: .75rem; }
.origin {
  display: grid; grid-template-columns: 3.8rem 1fr; gap: 0 .5rem; align-content: start;
  font-size: .8125rem; line-height: 1.5rem;
}
.origin dt { color: var(--muted); }
.card details { align-self: start; padding-top: .5rem; border-width: 1px; border-top-color: var(--border); border-radius: 0 0 12px 12px; }
.card details[open] { padding-bottom: 1.125rem; }
.card summary { color: var(--muted); font-size: .8125rem; line-height: 1.5rem; cursor: pointer; }
.card summary:hover { color: var(--text); }
`,`
.chart { display: block; font-size: 12px; }
.chart:focus:not(:focus-visible) { outline: none; }
.chart:focus-visible { outline-offset: 5px; }
.chart path { fill: none; stroke-linecap: round; stroke-linejoin: round; vector-effect: non-scaling-stroke; }
.chart .rule { stroke: var(--border); }
.chart .area { fill: var(--accent); fill-opacity: .11; }
.chart .line { stroke: var(--accent); stroke-width: 2; }
.chart .dots { stroke: var(--accent); stroke-width: 4.5; }
.chart .bridge { stroke: var(--muted); stroke-width: 1.25; stroke-dasharray: 1 4; }
.chart .failures { stroke: var(--bad-mark); stroke-width: 3; stroke-linecap: butt; }
.chart .passing { fill: var(--good-mark); }
.chart .failing { fill: var(--bad-mark); }
.chart text { fill: var(--muted); pointer-events: none; }
.stop > :first-child { fill: var(--muted); fill-opacity: 0; }
.stop circle { fill: var(--accent); stroke: var(--surface); stroke-width: 1.5; pointer-events: none; }
.stop circle.failed { fill: var(--bad-mark); }
.stop text:first-of-type { fill: var(--text); font-size: 13px; font-weight: 600; }
.stop text, .stop:not(:last-child) circle, .chart:is(:hover, :focus-visible) .captions { visibility: hidden; }
.chart .stop:hover > *,
.chart:focus-visible:not(:hover) .current > *,
:root:not(.scripted) .chart:focus-visible:not(:hover) .stop:last-child > * { visibility: visible; }
.chart:hover:not(:has(.stop:hover)) .captions { visibility: visible; }
.stop:is(:hover, .chart:focus-visible:not(:hover) .current) rect + rect { stroke: var(--text); stroke-width: 1.5; }
`,`
.verdicts { display: flex; flex-wrap: wrap; gap: .5rem 1rem; margin-bottom: 1rem; }
.verdict {
  display: flex; flex-wrap: wrap; gap: .25rem 1.25rem; align-items: baseline; flex: 1 1 20rem; padding: .8rem 1.125rem;
  border: 1px solid var(--border); border-radius: 12px; background: var(--surface);
}
.verdict strong { font-size: 1.25rem; }
.verdict a { color: inherit; font-weight: 600; }
.verdict.is-failing { border-color: var(--bad-mark); background: var(--bad-wash); color: var(--bad); }
.verdict.is-attention { border-color: var(--warn); background: var(--warn-wash); color: var(--warn); }
.verdict.is-passing { border-color: var(--good-mark); background: var(--good-wash); color: var(--good); }
.card.is-failing { --frame: var(--bad-mark); }
.card.is-failing .reading strong { color: var(--bad); }
.card.is-attention .reading strong { color: var(--warn); }
:is(.is-failing, .is-attention, .is-passing) strong::before { margin-right: .35em; }
.is-failing strong::before { content: "\u2717" / ""; }
.is-attention strong::before { content: "\u26A0" / ""; }
.is-passing strong::before { content: "\u2713" / ""; color: var(--good); }
.card:target { scroll-margin-top: 1rem; }
.card:target h2 { color: var(--accent); }
.note { color: var(--muted); font-size: .8125rem; }
.reading .note { flex-basis: 100%; }
.cards + .card, .card.wide + .card { margin-top: 1rem; }
.card.wide { grid-template: none / minmax(0, 1fr); }
.lists { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 20rem), 1fr)); gap: 1rem 2rem; align-content: start; }
.card > .lists { padding-bottom: 1rem; font-size: .8125rem; }
.lists h3 { margin-bottom: .25rem; font-size: .875rem; }
.lists ul { list-style: none; }
.lists table { width: 100%; border-collapse: collapse; }
.lists th { color: var(--muted); font-weight: 400; }
.lists :is(th, td, li) { padding: .2rem 0; text-align: left; }
.lists :is(td, li), .lists .note { border-top: 1px solid var(--border); }
.lists :is(th, td) + * { padding-left: .75rem; }
.lists :is(th, td + td + td, .number) { white-space: nowrap; }
.lists td:nth-child(2) { min-width: 4.5rem; }
.lists .number { text-align: right; font-variant-numeric: tabular-nums; }
.lists .note { padding-top: .2rem; }
.lists a { display: inline-block; min-height: 1.5rem; line-height: 1.5rem; vertical-align: middle; }
@media (min-width: 52rem) {
  .card.wide { grid-template: auto auto auto 1fr auto / 23rem minmax(0, 1fr); }
  .card.wide > :is(header, details) { grid-column: 1 / -1; }
  .card.wide > :not(header, details, .lists) { grid-column: 1; border-right: 0; }
  .card.wide > .lists { grid-area: 2 / 2 / 5; border-left: 0; }
}
`],PAGE_SCRIPTS=[enableCopyButtons,enableChartKeys],POINTS={total:900,fewestEach:10,mostEach:90};function renderPage(page){const body=(0,html.qy)`<header class="masthead">
      <h1>${page.title}</h1>
      ${summaryLine(page)}
    </header>
    <main>${cards(page)}</main>
    <footer>Made by badge-publisher. ${page.manifest.hidesNames&&facts.qQ}</footer>`;return(0,page_document.y)({title:page.title,body,styles:PAGE_STYLES,scripts:PAGE_SCRIPTS})}function summaryLine({manifest,history,commitUrl}){const time=(0,origin.uG)(manifest.time),facts2=[time&&["As of ",time],manifest.commit&&(0,origin.wn)(manifest.commit,commitUrl),(0,words.LS)(manifest.badges.length,"badge"),history.length>0&&(0,words.LS)(history.length,"publication")];return(0,html.qy)`<p>${(0,html.oR)(facts2,
" \xB7 ")}</p>`}function cards(page){const{badges}=page.manifest;if(badges.length===0)return(0,html.qy)`<p class="empty">No badges yet</p>`;const share=Math.floor(POINTS.total/badges.length),mostPoints=Math.min(POINTS.mostEach,Math.max(POINTS.fewestEach,share)),cardsOf=some=>some.map(badge=>(0,card.N)(badge,page,mostPoints));return(0,html.qy)`<div class="verdicts">${(0,verdict.IA)(badges).map(banner)}</div>
    <div class="cards">${cardsOf(badges.filter(({details})=>!details))}</div>
    ${cardsOf(badges.filter(({details})=>details))}`}function banner({health,headline,concerns}){const reasons=concerns.map(badge=>(0,html.qy)`<span><a href="#badge-${badge.name}">${badge.label||badge.name}</a> ${(0,verdict.mU)(badge)}</span> `);return(0,html.qy)`<p class="verdict is-${health}"><strong>${headline}</strong> ${reasons}</p>`}}),2156:(function($wpModule,$wpExports,$wpRequire){$wpRequire.d($wpExports,{U:()=>snippet});var $wp0=$wpRequire(19116);const LONGEST_SHOWN_WHOLE=600;function snippet(heading,subject,text){
return(0,$wp0.qy)`<figure class="snippet">
    <figcaption>${heading}</figcaption>
    <pre${text.length>LONGEST_SHOWN_WHOLE&&(0,$wp0.qy)` tabindex="0"`}><code>${text}</code></pre>
    <button type="button" class="copy" aria-label="Copy ${heading} for ${subject}">Copy</button>
  </figure>`}}),83891:(function($wpModule,$wpExports,$wpRequire){$wpRequire.d($wpExports,{l:()=>renderSvg});var $wp0=$wpRequire(68833);async function renderSvg(badge,log){const{label,message,color,labelColor,style}=badge,logoBase64=await logoOf(badge,log);return(0,$wp0.O)({label,message,color,...labelColor&&{labelColor},...style&&{style},...logoBase64&&{logoBase64}})}async function logoOf({name,logo,logoColor,style},log){if(!logo)return;const{findIcon,iconDataUri,nearestSlug}=await $wpRequire.e(
2077).then($wpRequire.bind($wpRequire,52077)),icon=await findIcon(logo);if(icon)return iconDataUri(icon,cssColor(logoColor??(style==="social"?icon.hex:"white")));const guess=await nearestSlug(logo);log.warn(`The badge "${name}" has no logo: Simple Icons has no "${logo}".${guess?` Did you mean "${guess}"?`:""}`)}function cssColor(color){return[...(0,$wp0.O)({message:".",color,style:"flat-square"}).matchAll(/<rect [^>]*fill="([^"]+)"/g)].at(-1)?.[1]??color}}),20044:(function($wpModule,$wpExports,$wpRequire){
$wpRequire.d($wpExports,{L:()=>axisByDate,j:()=>axisByStep});var $wp0=$wpRequire(76154);function axisByStep(firstStep,lastStep){return{shareAt:step=>step===lastStep?1:(step-firstStep)/(lastStep-firstStep)}}function axisByDate(firstStep,history){let latest=Number.NEGATIVE_INFINITY;const instants=history.slice(firstStep).map(({time})=>(latest=Math.max(latest,(0,$wp0.B9)(time)??Number.NaN),latest)),[start=Number.NaN]=instants;if(!(latest>start))return axisByStep(firstStep,history.length-1);const dayOf=instant=>(0,$wp0.
im)(new Date(instant).toISOString());return{shareAt:step=>((instants[step-firstStep]??start)-start)/(latest-start),days:[dayOf(start),dayOf(latest)]}}}),61842:(function($wpModule,$wpExports,$wpRequire){$wpRequire.d($wpExports,{LI:()=>round,QI:()=>plot,h0:()=>failureMarks,tC:()=>shareOf});var $wp0=$wpRequire(22264),$wp1=$wpRequire(55656);function plot(points,axis,frame){const{low,high}=(0,$wp1.nx)(points)??{},placed=points.map(point=>({...point,x:xOf(point,axis,frame),y:round(frame.bottom-(frame.
bottom-frame.top)*shareOf(point.value,low?.value??0,high?.value??0))})),runs=unbrokenRuns(placed),lines=runs.filter(run=>run.length>1),lonely=runs.filter(run=>run.length===1),gaps=placed.flatMap(({afterGap},index)=>afterGap?[placed.slice(index-1,index+1)]:[]);return{points:placed,line:lines.map(pathThrough).join(""),area:lines.map(run=>`${pathThrough(run)}V${frame.floor}H${run[0]?.x}Z`).join(""),dots:lonely.map(run=>`${pathThrough(run)}h0`).join(""),bridges:gaps.map(pathThrough).join("")}}function failureMarks(samples,axis,frame,height){
const places=samples.filter($wp0.QP).map(sample=>xOf(sample,axis,frame));return[...new Map(places.map(x=>[Math.round(x),x])).values()].map(x=>`M${x},${frame.floor}v${-height}`).join("")}function xOf({step},axis,frame){return round(frame.left+(frame.right-frame.left)*axis.shareAt(step))}function shareOf(value,low,high){const range=high/2-low/2;return range===0?.5:(value/2-low/2)/range}function round(coordinate){return Math.round(coordinate*10)/10}function unbrokenRuns(points){const runs=[];for(const point of points){
const run=runs.at(-1);run&&!point.afterGap?run.push(point):runs.push([point])}return runs}function pathThrough(points){return`M${points.map(({x,y})=>`${x},${y}`).join(" ")}`}}),55656:(function($wpModule,$wpExports,$wpRequire){$wpRequire.d($wpExports,{$r:()=>lastChange,EC:()=>trendPointsOf,W5:()=>verdictsOf,Y_:()=>latestChange,lc:()=>samplesOf,nx:()=>extremesOf});var $wp0=$wpRequire(42203),$wp1=$wpRequire(22264);function samplesOf(name,history){const samples=[];for(const[step,{time,commit,values}]of history.
entries()){const stored=Object.hasOwn(values,name)?values[name]:void 0;if(!stored)continue;const{message,value,measurement}=stored;samples.push({step,time,commit,message,value,measurement})}return samples}function trendPointsOf(samples){const points=[];for(const{step,time,commit,message,value,measurement}of samples){if(value===void 0||!Number.isFinite(value))continue;const before=points.at(-1),afterGap=before!==void 0&&step>before.step+1;points.push({step,time,commit,message,value,measurement,afterGap})}
return points}function verdictsOf(samples){return samples.filter(sample=>(0,$wp1.Vj)(sample)!==void 0)}function extremesOf(points){let[low]=points,high=low;if(!(!low||!high)){for(const point of points)point.value<low.value&&(low=point),point.value>high.value&&(high=point);return{low,high}}}function lastChange(badge,samples){const[before,after]=samples.slice(-2).map(({message,value,measurement})=>({...badge,message,measurement,quantity:value===void 0?void 0:{...badge.quantity,value}}));return before&&
after&&(0,$wp0.u)(before,after)}function latestChange(badge,samples){if(samples.at(-1)?.message!==badge.message)return;const change=lastChange(badge,samples);return change?.text==="changed"?void 0:change}}),70906:(function($wpModule,$wpExports,$wpRequire){$wpRequire.d($wpExports,{K:()=>sparkline});var $wp0=$wpRequire(22264),$wp1=$wpRequire(61842),$wp2=$wpRequire(55656),$wp3=$wpRequire(21342);const BLOCKS="\u2581\u2582\u2583\u2584\u2585\u2586\u2587\u2588",GAP="\xB7",MOST_MARKS=24;function sparkline(samples){
const points=(0,$wp2.EC)(samples),extremes=(0,$wp2.nx)(points);if(!extremes)return(0,$wp2.W5)(samples).slice(-MOST_MARKS).map(sample=>(0,$wp0.Vj)(sample)==="passing"?"\u2713":"\u2717").join("");const block=value=>BLOCKS.charAt(Math.round((0,$wp1.tC)(value,extremes.low.value,extremes.high.value)*(BLOCKS.length-1)));return(0,$wp3.y)(points,MOST_MARKS).map(({value,afterGap})=>(afterGap?GAP:"")+block(value)).join("")}}),76154:(function($wpModule,$wpExports,$wpRequire){$wpRequire.d($wpExports,{Ax:()=>shortCommit,
B9:()=>instantOf,Jh:()=>describeTrend,WR:()=>describeVerdicts,ZV:()=>formatNumber,fU:()=>formatTime,im:()=>formatDay,ng:()=>describeFailures});var $wp0=$wpRequire(22264),$wp1=$wpRequire(67620),$wp2=$wpRequire(69886),$wp3=$wpRequire(55656);const LONGEST_SYMBOL=4;function formatNumber(value,unit=""){const noiseless=Number.isInteger(value)?value:Number(value.toPrecision(10)),cut=Number(String(noiseless).replace(/(\.0*\d\d)\d+/,"$1"));return(0,$wp1.TN)(`${cut}${unit.length<=LONGEST_SYMBOL?unit:""}`)}
function describeTrend(points,unit){const[first,last,extremes]=[points[0],points.at(-1),(0,$wp3.nx)(points)];if(!first||!last||!extremes)return"no history yet";const text=({value})=>formatNumber(value,unit);return first===last?`${text(last)}, the first value`:extremes.low===extremes.high?`steady at ${text(last)}`:`from ${text(first)} to ${text(last)}, lowest ${text(extremes.low)}, highest ${text(extremes.high)}`}function describeVerdicts(verdicts,shown=verdicts){return`Passed ${shown.filter(sample=>!(0,$wp0.
QP)(sample)).length} of ${shown.length<verdicts.length?"the last ":""}${(0,$wp2.LS)(shown.length,"time")}`}function describeFailures(samples){const failures=samples.filter($wp0.QP).length;return failures>0?`Failed ${failures} of ${(0,$wp2.LS)(samples.length,"time")}`:void 0}function formatTime(time){const instant=instantOf(time);return instant===void 0?void 0:new Date(instant).toISOString().slice(0,16).replace("T"," ")}function formatDay(time){return formatTime(time)?.slice(0,10)}function instantOf(time){
const[,day,clock="00:00",zone="Z"]=ISO_TIME.exec(time??"")??[],instant=Date.parse(`${day}T${clock}${zone}`);return new Date(`${day}T00:00Z`).getUTCDate()===Number(day?.slice(-2))&&!Number.isNaN(instant)?instant:void 0}const ISO_TIME=/^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/;function shortCommit(commit){return(0,$wp1.TN)(commit.slice(0,7))}}),21342:(function($wpModule,$wpExports,$wpRequire){$wpRequire.d($wpExports,{y:()=>thin});var $wp0=$wpRequire(55656);function thin(points,limit){
if(points.length<=limit)return points;const kept=new Set([points[0],points.at(-1),...edgesOfWidestGaps(points,Math.ceil(limit/10))]),stretches=Math.floor((limit-kept.size)/2),startOf=stretch=>Math.floor(stretch*points.length/stretches);for(let stretch=0;stretch<stretches;stretch+=1){const extremes=(0,$wp0.nx)(points.slice(startOf(stretch),startOf(stretch+1)));kept.add(extremes?.low).add(extremes?.high)}return select(points,kept)}function edgesOfWidestGaps(points,count){const gaps=[];for(const[index,
to]of points.entries()){const from=points[index-1];from&&to.afterGap&&gaps.push({from,to,width:to.step-from.step})}return gaps.sort((a,b)=>b.width-a.width).slice(0,count).flatMap(({from,to})=>[from,to])}function select(points,kept){const selected=[];let measured=0;for(const point of points){if(measured+=1,!kept.has(point))continue;const before=selected.at(-1);selected.push({...point,afterGap:before!==void 0&&measured*2<=point.step-before.step}),measured=0}return selected}})};
