/** What the modules of a vendored runtime exported in 0.1.0. Converted code depends on each, so none may go. */
export const RELEASED = {
  "index.js": {
    values: `ASSetPropFlags ASnative Accessibility AsBroadcaster Back BevelFilter BitmapData BitmapFilter BlurFilter
      Bounce Button CSSStyleDeclaration Camera CheckBox Color ColorMatrixFilter ColorTransform ComboBox
      ContextMenu ContextMenuItem ConvolutionFilter DataGlue DataProvider Date Delegate
      DisplacementMapFilter DropShadowFilter Elastic Error EventDispatcher ExternalInterface FCheckBox
      FComboBox FIconButton FListBox FPushButton FRadioButton FRadioButtonGroup FScrollBar FStyleFormat
      FUIComponent Fault FaultEvent FileReference FileReferenceList FlashObject GatewayConnection GlowFilter
      GradientBevelFilter GradientGlowFilter Key Label List LoadVars LocalConnection Matrix MediaController
      MediaDisplay MediaPlayback Microphone Mouse MovieClip MovieClipLoader MxButton NetConnection NetDebug
      NetServices NetStream None OnEnterFrameBeacon PendingCall Point PrintJob RadioButton RadioButtonGroup
      RecordSet Rectangle Regular RelayResponder RemotingDataGlue RemotingNetDebug RemotingNetServices
      RemotingRecordSet ResultEvent Selection Service SharedObject SortFlag Sound Stage Strong StyleSheet
      System TextArea TextField TextFormat TextInput TextRenderer TextSnapshot Transform Tween UIComponent
      UIObject UIScrollBar Video XML XMLNode XMLSocket _global _root add addProperty advanceFrames
      applyFunction argumentsOf callFrame callFunction callSuper cast chr clearInterval clearTimeout
      configure construct defineInterface deleteMember dictionary divide equals escape exposeBuiltins
      exposeClass exposeMembers findTarget fscommand getMember getTimer getVariable getVersion getterOf
      globalStyleFormat greaterThan hasMember implement importCycle inFlashOrder inheritFrom
      installGlobalStyles installHost instanceOf int invoke isFinite isNaN isPropertyEnumerable isRemoved
      join keys lazyBase length lessThan level loadMovieNum loadVariablesNum maybe mbchr mblength mbord
      mbsubstring missingClass modulo multiply onPrototype ord owner parseFloat parseInt print printAsBitmap
      printAsBitmapNum printNum random registerClass remotingOptions resolving runConstructor setInterval
      setMember setTimeout setVariable setterOf shareRuntime sort sortOn split start stopAllSounds stopDrag
      substr substring subtract superOf targetPath toBoolean toNumber toString toText toggleHighQuality
      trace typeOf unescape unloadMovieNum unwatch updateAfterEvent watch withoutConstructor`,
    types: `AccessibilityObject Broadcaster BuiltInItems ButtonCharacter Capabilities ClipBounds ClipCharacter
      ColorSettings ComponentHandler CuePoint FileFilter FileReferenceListListener FileReferenceListener
      FontCharacter Frame Globals Host InputMethodEditor Interface KeyObject Library LoadProgress MatrixLike
      ModelChange MorphCharacter MouseObject MovieDefinition MovieSettings NetServiceProxy PointLike
      RectangleLike RemotingStatus Responder RootTimeline Scripts Security SelectionObject ShapeCharacter
      SoundTransform StageObject StaticTextCharacter StatusInfo SystemObject TextCharacter TextExtent
      TextRunInfo Timeline`,
  },
  "browser.js": { values: "installBrowserHost", types: "BrowserOptions BrowserPlayer" },
  "headless.js": { values: "installHeadlessHost", types: "HeadlessOptions" },
  "remoting/amf/index.js": {
    values: "AMF_CONTENT_TYPE AmfError AmfTypedObject AmfXml decodePacket decodeValue encodePacket encodeValue",
    types: "AmfHeader AmfMapping AmfMessage AmfPacket",
  },
};
