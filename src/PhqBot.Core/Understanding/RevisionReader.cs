using System.Text.RegularExpressions;
using PhqBot.Core.Instruments;
using PhqBot.Core.Understanding.Words;

namespace PhqBot.Core.Understanding;

/// <summary>Finds the item that a message names, and reads the rest as a reply to it.</summary>
internal sealed partial class RevisionReader(Vocabulary vocabulary, ReplyReader replies)
{
    private const int LongestLeadIn = 12;

    private sealed record Mention(int Index, int Start, int End, bool MayBeOption);

    private Cues Cues => vocabulary.Cues;

    public Revision? Read(string text, Instrument instrument, string language)
    {
        var words = vocabulary.Speller.Mend(Tokenizer.Split(NumberSign().Replace(text, " number ")));
        var mentions = MentionsIn(words, instrument).FindAll(mention => IsOfAnItem(mention, words));
        if (mentions.Count == 0)
        {
            return null;
        }

        // Which answer belongs to which item would be a guess, so the gravest is asked again.
        if (mentions.Exists(other => other.Index != mentions[0].Index))
        {
            var gravest = mentions.Find(mention => instrument.Items[mention.Index].IsSafety) ?? mentions[0];
            return new(gravest.Index, new(ReadingKind.Unclear) { HasUnreadWords = true, MayBeAboveZero = true });
        }

        var rest = Without(mentions[0], words);
        var reading =
            rest.Count == 0
                ? new(ReadingKind.Unclear)
                : replies.Read(rest, new Question.Item(instrument, mentions[0].Index), language);
        return new(mentions[0].Index, reading);
    }

    private List<Mention> MentionsIn(List<string> words, Instrument instrument)
    {
        var topics = instrument.Items.Select(item => item.Topic).ToList();
        List<Mention> mentions = [];
        for (var at = 0; at < words.Count; )
        {
            var (length, names) = vocabulary.ItemNames.Longest(words, at);
            var found = names
                .Select(name => new Mention(
                    name.Number - 1 ?? topics.IndexOf(name.Topic),
                    at,
                    at + length,
                    name.MayBeOption
                ))
                .FirstOrDefault(mention => mention.Index >= 0 && mention.Index < topics.Count);
            if (found is not null)
            {
                mentions.Add(found);
            }

            at += Math.Max(length, 1);
        }

        return mentions;
    }

    /// <summary>"The first one" is an item only after "change", or in "the first one was 2".</summary>
    private bool IsOfAnItem(Mention mention, List<string> words)
    {
        if (!mention.MayBeOption)
        {
            return true;
        }

        if (mention.Start > LongestLeadIn)
        {
            return false;
        }

        var before = words[..mention.Start];
        if (Cues.Skip(before, 0, Cue.BeforeItem, Cue.BesideItem) < before.Count)
        {
            return false;
        }

        var after = words[mention.End..];
        var answer = Cues.Skip(after, 0, Cue.AfterItem, Cue.BesideItem);
        var followsOpener = Enumerable
            .Range(0, before.Count)
            .Any(at => at + Cues.LengthAt(before, at, Cue.BeforeItem) == before.Count);
        return followsOpener || (answer < after.Count && Cues.IsIn(after[..answer], Cue.AfterItem));
    }

    /// <summary>The message without the item's name and the words that only lead to it or from it.</summary>
    private List<string> Without(Mention mention, List<string> words)
    {
        var before = words[..mention.Start];
        var start = Cues.Skip(before, 0, Cue.BeforeItem, Cue.BesideItem);
        var end = Enumerable
            .Range(start, before.Count - start + 1)
            .Where(at => before.Count - at < LongestLeadIn)
            .First(at => Cues.Skip(before, at, Cue.BeforeItem, Cue.BesideItem) == before.Count);
        var after = words[Cues.Skip(words, mention.End, Cue.AfterItem, Cue.BesideItem)..];
        return start == end || after.Count == 0
            ? [.. before[start..end], .. after]
            : [.. before[start..end], Tokenizer.Comma, .. after];
    }

    [GeneratedRegex(@"#(?= ?\d)")]
    private static partial Regex NumberSign();
}
