namespace PhqBot.Core.Understanding.Words;

/// <summary>A list of phrases that one rule looks for. In the vocabulary files, <c>BeforeItem</c> is the key <c>before-item</c>.</summary>
internal enum Cue
{
    /// <summary>"Change", "what about": the item named next is to be answered again.</summary>
    BeforeItem,

    /// <summary>"Was", "should be": the new answer to the item just named follows.</summary>
    AfterItem,

    /// <summary>"Is", "oops", "my answer": says nothing, beside an item's name.</summary>
    BesideItem,
}
