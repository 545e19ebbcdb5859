// The messages of the first release. An app's own set must have these; any that came later fall back to English.

type Words<Text, Found = never> = Text extends `${infer Word} ${infer Rest}`
  ? Words<Rest, Found | (Word extends `${infer Bare}\n` ? Bare : Word)>
  : Exclude<Found | Text, ''>

export interface FirstMessages {
  app: Words<`close confirm cancel confirmTitle discardTitle discardMessage discard keepEditing notifications
    loading progress empty remove breadcrumb navigation toggleSidebar skipToContent pagination
    previousPage nextPage page pageSize pageRange goToPage search noMatches childrenFailed`>
  form: Words<`required minLength maxLength min max between earliest latest pattern email url integer minItems
    maxItems mustMatch invalid checking checkFailed submitFailed summary notNumber ambiguousNumber
    tooManyDigits notDate notTime ambiguousDate unavailableDate reversedRange notOption clear
    showPassword hidePassword increase decrease options noOptions loading loadFailed retry useText
    remove selected chooseDate chooseRange chooseTime previous next today now done time yes no
    addRow row moveUp moveDown dropFiles dropFile fileType fileSize fileCount uploadFailed
    uploadCancelled uploadIncomplete cancelUpload retryUpload steps stepDone nextStep back finish`>
  pdf: Words<`document noDocument loading toolbar more sidebar thumbnails outline sectionsOf attachments page
    pageNamed pageTotal position noSuchPage previousPage nextPage zoom noSuchZoom zoomIn zoomOut
    fitWidth fitHeight fitPage fitActual rotateLeft rotateRight twoPage fullscreen leaveFullscreen
    download print printing cancel search find searching noMatches previousMatch nextMatch matchCase
    wholeWords link note formField passwordNeeded password wrongPassword open properties fileName
    fileSize title author subject keywords created modified creator producer version pageCount
    pageSize linearized yes no failed retry errorSource errorNetwork errorMissing errorUnauthorized
    errorHttp errorEmpty errorTruncated errorWebPage errorNotPdf errorDamaged errorPassword
    errorUnsupported errorEngine errorAsset errorPage errorSave errorPrint`>
  table: Words<`loading loadFailed retry noMatches rowCount pagesOf yes no sum average min max count search
    searchChip searchForm advancedFilter filterColumn filterColumnActive activeFilters clearFilters
    moreChoices apply clear cancel filter conditionGroup field action value logic matchAll matchAny
    addCondition addGroup removeCondition removeGroup condition blank and or equal notEqual
    greaterThan greaterThanOrEqual lessThan lessThanOrEqual contains notContains startsWith endsWith
    in isEmpty isNotEmpty on notOn after from before until selectRow selectListed selectAll selected
    clearSelection details rowDetails expandRow collapseRow columns resetColumns resizeColumn
    moveEarlier moveLater pinStart pinEnd actions add addTitle editRow save saved saveFailed delete
    deleteRow deleteSelected deleteTitle deleteMessage deleted deleteFailed deleteRefused export
    exportCsv exportXlsx exporting exportFailed`>
}
