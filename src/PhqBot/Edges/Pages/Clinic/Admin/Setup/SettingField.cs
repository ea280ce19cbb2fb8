using System.Globalization;
using PhqBot.Common.Settings;
using PhqBot.Core.Content;
using PhqBot.Edges.Pages.Shared;

namespace PhqBot.Edges.Pages.Clinic.Admin.Setup;

/// <summary>A setting as the checklist asks for it.</summary>
internal sealed record SettingField(string Key, string Label, string? Hint = null)
{
    private const int LongestValue = 2000;
    private static readonly AppSettings Defaults = new();

    public bool IsSecret => SettingsStore.IsSecret(Key);

    public bool IsList => Default is string[];

    public bool IsSwitch => Default is bool;

    public bool IsProse { get; init; }

    /// <summary>Most clinics leave it alone, so it is folded away until it has a value.</summary>
    public bool IsRare { get; init; }

    /// <summary>For a secret that no check could find a slip in.</summary>
    public bool IsTypedTwice { get; init; }

    public Func<AppSettings, Catalog, IEnumerable<(string Value, string Label)>>? Choices { get; init; }

    /// <summary>Turns one value as people type it into the form that the setting needs.</summary>
    public Func<string, AppSettings, string> Mend { get; init; } = (typed, _) => typed;

    private object? Default => Defaults.ValueOf(Key);

    /// <summary>The value in force, for reading only.</summary>
    public string Describe(AppSettings settings) =>
        settings.ValueOf(Key) switch
        {
            _ when IsSecret => "Hidden",
            bool isOn => isOn ? "Yes" : "No",
            var value => TextOf(value),
        };

    /// <summary>The control, filled with what is saved, unless that is a secret.</summary>
    public Field ToField(IReadOnlyDictionary<string, string?> saved, AppSettings settings, Catalog catalog)
    {
        var stored = saved.GetValueOrDefault(Key);
        var control = new Field(Key, Label) { Hint = Hint };
        if (IsSecret)
        {
            var hint = stored is null ? Hint : "It is saved, and is never shown. Leave this empty to keep it.";
            return control with { Type = "password", Autocomplete = "new-password", Hint = hint };
        }

        if (IsSwitch)
        {
            return control with { Type = "checkbox", Value = stored is null ? Default : stored is "true" };
        }

        return control with
        {
            Type = IsList || IsProse ? "textarea" : "text",
            Value = TextOf(IsList ? stored?.Split(',') : stored ?? Default),
            Options = Choices?.Invoke(settings, catalog),
        };
    }

    /// <summary>The value to save, or null for none.</summary>
    /// <exception cref="UserException">It is too long.</exception>
    public string? Read(string typed, AppSettings settings)
    {
        if (typed.Length > LongestValue)
        {
            throw new UserException($"{Key} can be at most {LongestValue:N0} characters.");
        }

        if (IsSwitch)
        {
            return typed is "true" ? "true" : "false";
        }

        if (IsSecret || IsProse)
        {
            return StorableText.Text(typed).Trim() is { Length: > 0 } text ? text : null;
        }

        string[] entries = IsList ? typed.Split([',', ';', '\n']) : [typed];
        var values = entries
            .Select(InputParser.Tidy)
            .OfType<string>()
            .Select(value => Mend(value, settings))
            .Distinct()
            .ToList();
        return values.Count == 0 ? null : string.Join(',', values);
    }

    private static string TextOf(object? value) =>
        value switch
        {
            string[] list => string.Join('\n', list),
            TimeOnly time => time.ToString("HH:mm", CultureInfo.InvariantCulture),
            _ => $"{value}",
        };
}
