using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Microsoft.Extensions.Localization;

namespace PhqBot.Core.Content;

/// <summary>Every sentence that a patient reads in one language, by dotted key.</summary>
/// <remarks>Each language is a localizer of its own, since the language belongs to a conversation and not to a thread.</remarks>
public sealed partial class Locale : IStringLocalizer
{
    private readonly Dictionary<string, (string Text, Yaml Source)> _texts = [];
    private readonly List<string> _untranslated = [];

    /// <param name="files">A later file's key replaces an earlier one's, so an override need only hold what it changes.</param>
    internal Locale(string language, IEnumerable<ContentFile> files, Locale? builtInEnglish)
    {
        Language = language;
        foreach (var file in files)
        {
            Add("", Yaml.Parse(file));
        }

        if (builtInEnglish is not null)
        {
            CheckAgainst(builtInEnglish);
        }
    }

    /// <summary>The folder's name in <c>locales/</c>: <c>en</c>, <c>es</c>.</summary>
    public string Language { get; }

    public IEnumerable<string> Keys => _texts.Keys;

    /// <summary>The keys that this language lacks, whose texts are said in English.</summary>
    public IReadOnlyList<string> Untranslated => _untranslated;

    /// <summary>The text as it stands in its file.</summary>
    public LocalizedString this[string name] =>
        Find(name) is { } text
            ? new(name, text)
            : new(name, name, resourceNotFound: true, $"locales/{Language}/texts/");

    /// <summary>The text with its placeholders filled in one pass, so braces in a value stay text.</summary>
    /// <param name="arguments">A <c>(name, value)</c> pair for each placeholder, since their order differs between languages.</param>
    public LocalizedString this[string name, params object[] arguments]
    {
        get
        {
            var found = this[name];
            return found.ResourceNotFound || arguments.Length == 0
                ? found
                : new(name, Placeholder().Replace(found.Value, match => ValueOf(match.Groups[1].Value, arguments)));
        }
    }

    /// <param name="includeParentCultures">Whether to include the English that stands in for <see cref="Untranslated"/> texts.</param>
    public IEnumerable<LocalizedString> GetAllStrings(bool includeParentCultures) =>
        Keys.Except(includeParentCultures ? [] : _untranslated).Select(key => this[key]);

    public string? Find(string key) => _texts.TryGetValue(key, out var entry) ? entry.Text : null;

    /// <summary>The localized text, for a key that must be there.</summary>
    /// <exception cref="ContentException">There is no such key.</exception>
    public string Text(string key, params (string Name, object Value)[] values)
    {
        var text = this[key, [.. values.Cast<object>()]];
        return text.ResourceNotFound ? throw Missing(key) : text.Value;
    }

    private static string ValueOf(string placeholder, object[] arguments) =>
        $"{arguments.OfType<ITuple>().FirstOrDefault(pair => pair.Length == 2 && placeholder.Equals(pair[0]))?[1]}";

    private void Add(string key, Yaml node)
    {
        if (key != "" && !node.IsMap)
        {
            // Otherwise a clinic's new sentence would be hidden in texts by the built-in short form.
            _texts.Remove(key + "-sms");
            _texts[key] = (node.Text, node);
            return;
        }

        foreach (
            var (name, child) in node.Entries.OrderBy(entry => entry.Key.EndsWith("-sms", StringComparison.Ordinal))
        )
        {
            Add(key == "" ? name : $"{key}.{name}", child);
        }
    }

    private void CheckAgainst(Locale model)
    {
        foreach (var (key, english) in model._texts)
        {
            if (_texts.TryGetValue(key, out var own))
            {
                CheckPlaceholders(key, own, english.Text);
            }
            else if (RequiredTexts.Keys.Contains(key))
            {
                throw Missing(key);
            }
            else if (!IsOptional(key))
            {
                _texts[key] = english;
                _untranslated.Add(key);
            }
        }
    }

    /// <summary>A short form has its long one to stand in, and crisis resources are checked for the clinic's own region alone.</summary>
    private static bool IsOptional(string key) =>
        key.EndsWith("-sms", StringComparison.Ordinal) || key.StartsWith("crisis.", StringComparison.Ordinal);

    private static void CheckPlaceholders(string key, (string Text, Yaml Source) own, string english)
    {
        if (!Placeholders(own.Text).SetEquals(Placeholders(english)))
        {
            var expected = Placeholders(english).DefaultIfEmpty("nothing in braces");
            throw own.Source.Fault($"'{key}' must hold {string.Join(" and ", expected)}.");
        }
    }

    /// <summary>A misspelled key would otherwise leave the built-in sentence in place without a word.</summary>
    internal void RefuseStrays(IReadOnlySet<string> used)
    {
        foreach (var (key, (_, source)) in _texts)
        {
            var plain = key.EndsWith("-sms", StringComparison.Ordinal) ? key[..^"-sms".Length] : key;
            if (
                !used.Contains(plain)
                && key.Split('.') is not ["crisis", _, "resources" or "now" or "line" or "call" or "emergency"]
            )
            {
                throw source.Fault($"'{key}' is not a text that PhqBot uses. Check its spelling and indentation.");
            }
        }
    }

    private ContentException Missing(string key) => new($"locales/{Language}/texts/: no file has the text '{key}'.");

    private static HashSet<string> Placeholders(string text) =>
        [.. Placeholder().Matches(text).Select(match => match.Value)];

    [GeneratedRegex(@"\{(\w+)\}")]
    private static partial Regex Placeholder();
}
