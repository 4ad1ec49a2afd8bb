"use strict";
const __url = require("node:url").pathToFileURL(__filename).href;
"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __commonJS = (cb, mod) => function __require() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __export = (target2, all) => {
  for (var name in all)
    __defProp(target2, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target2) => (target2 = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target2, "default", { value: mod, enumerable: true }) : target2,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// node_modules/commander/lib/error.js
var require_error = __commonJS({
  "node_modules/commander/lib/error.js"(exports2) {
    var CommanderError2 = class extends Error {
      /**
       * Constructs the CommanderError class
       * @param {number} exitCode suggested exit code which could be used with process.exit
       * @param {string} code an id string representing the error
       * @param {string} message human-readable description of the error
       */
      constructor(exitCode, code, message) {
        super(message);
        Error.captureStackTrace(this, this.constructor);
        this.name = this.constructor.name;
        this.code = code;
        this.exitCode = exitCode;
        this.nestedError = void 0;
      }
    };
    var InvalidArgumentError2 = class extends CommanderError2 {
      /**
       * Constructs the InvalidArgumentError class
       * @param {string} [message] explanation of why argument is invalid
       */
      constructor(message) {
        super(1, "commander.invalidArgument", message);
        Error.captureStackTrace(this, this.constructor);
        this.name = this.constructor.name;
      }
    };
    exports2.CommanderError = CommanderError2;
    exports2.InvalidArgumentError = InvalidArgumentError2;
  }
});

// node_modules/commander/lib/argument.js
var require_argument = __commonJS({
  "node_modules/commander/lib/argument.js"(exports2) {
    var { InvalidArgumentError: InvalidArgumentError2 } = require_error();
    var Argument2 = class {
      /**
       * Initialize a new command argument with the given name and description.
       * The default is that the argument is required, and you can explicitly
       * indicate this with <> around the name. Put [] around the name for an optional argument.
       *
       * @param {string} name
       * @param {string} [description]
       */
      constructor(name, description) {
        this.description = description || "";
        this.variadic = false;
        this.parseArg = void 0;
        this.defaultValue = void 0;
        this.defaultValueDescription = void 0;
        this.argChoices = void 0;
        switch (name[0]) {
          case "<":
            this.required = true;
            this._name = name.slice(1, -1);
            break;
          case "[":
            this.required = false;
            this._name = name.slice(1, -1);
            break;
          default:
            this.required = true;
            this._name = name;
            break;
        }
        if (this._name.endsWith("...")) {
          this.variadic = true;
          this._name = this._name.slice(0, -3);
        }
      }
      /**
       * Return argument name.
       *
       * @return {string}
       */
      name() {
        return this._name;
      }
      /**
       * @package
       */
      _collectValue(value, previous) {
        if (previous === this.defaultValue || !Array.isArray(previous)) {
          return [value];
        }
        previous.push(value);
        return previous;
      }
      /**
       * Set the default value, and optionally supply the description to be displayed in the help.
       *
       * @param {*} value
       * @param {string} [description]
       * @return {Argument}
       */
      default(value, description) {
        this.defaultValue = value;
        this.defaultValueDescription = description;
        return this;
      }
      /**
       * Set the custom handler for processing CLI command arguments into argument values.
       *
       * @param {Function} [fn]
       * @return {Argument}
       */
      argParser(fn) {
        this.parseArg = fn;
        return this;
      }
      /**
       * Only allow argument value to be one of choices.
       *
       * @param {string[]} values
       * @return {Argument}
       */
      choices(values) {
        this.argChoices = values.slice();
        this.parseArg = (arg, previous) => {
          if (!this.argChoices.includes(arg)) {
            throw new InvalidArgumentError2(
              `Allowed choices are ${this.argChoices.join(", ")}.`
            );
          }
          if (this.variadic) {
            return this._collectValue(arg, previous);
          }
          return arg;
        };
        return this;
      }
      /**
       * Make argument required.
       *
       * @returns {Argument}
       */
      argRequired() {
        this.required = true;
        return this;
      }
      /**
       * Make argument optional.
       *
       * @returns {Argument}
       */
      argOptional() {
        this.required = false;
        return this;
      }
    };
    function humanReadableArgName(arg) {
      const nameOutput = arg.name() + (arg.variadic === true ? "..." : "");
      return arg.required ? "<" + nameOutput + ">" : "[" + nameOutput + "]";
    }
    exports2.Argument = Argument2;
    exports2.humanReadableArgName = humanReadableArgName;
  }
});

// node_modules/commander/lib/help.js
var require_help = __commonJS({
  "node_modules/commander/lib/help.js"(exports2) {
    var { humanReadableArgName } = require_argument();
    var Help2 = class {
      constructor() {
        this.helpWidth = void 0;
        this.minWidthToWrap = 40;
        this.sortSubcommands = false;
        this.sortOptions = false;
        this.showGlobalOptions = false;
      }
      /**
       * prepareContext is called by Commander after applying overrides from `Command.configureHelp()`
       * and just before calling `formatHelp()`.
       *
       * Commander just uses the helpWidth and the rest is provided for optional use by more complex subclasses.
       *
       * @param {{ error?: boolean, helpWidth?: number, outputHasColors?: boolean }} contextOptions
       */
      prepareContext(contextOptions) {
        this.helpWidth = this.helpWidth ?? contextOptions.helpWidth ?? 80;
      }
      /**
       * Get an array of the visible subcommands. Includes a placeholder for the implicit help command, if there is one.
       *
       * @param {Command} cmd
       * @returns {Command[]}
       */
      visibleCommands(cmd) {
        const visibleCommands = cmd.commands.filter((cmd2) => !cmd2._hidden);
        const helpCommand = cmd._getHelpCommand();
        if (helpCommand && !helpCommand._hidden) {
          visibleCommands.push(helpCommand);
        }
        if (this.sortSubcommands) {
          visibleCommands.sort((a, b) => {
            return a.name().localeCompare(b.name());
          });
        }
        return visibleCommands;
      }
      /**
       * Compare options for sort.
       *
       * @param {Option} a
       * @param {Option} b
       * @returns {number}
       */
      compareOptions(a, b) {
        const getSortKey = (option) => {
          return option.short ? option.short.replace(/^-/, "") : option.long.replace(/^--/, "");
        };
        return getSortKey(a).localeCompare(getSortKey(b));
      }
      /**
       * Get an array of the visible options. Includes a placeholder for the implicit help option, if there is one.
       *
       * @param {Command} cmd
       * @returns {Option[]}
       */
      visibleOptions(cmd) {
        const visibleOptions = cmd.options.filter((option) => !option.hidden);
        const helpOption = cmd._getHelpOption();
        if (helpOption && !helpOption.hidden) {
          const removeShort = helpOption.short && cmd._findOption(helpOption.short);
          const removeLong = helpOption.long && cmd._findOption(helpOption.long);
          if (!removeShort && !removeLong) {
            visibleOptions.push(helpOption);
          } else if (helpOption.long && !removeLong) {
            visibleOptions.push(
              cmd.createOption(helpOption.long, helpOption.description)
            );
          } else if (helpOption.short && !removeShort) {
            visibleOptions.push(
              cmd.createOption(helpOption.short, helpOption.description)
            );
          }
        }
        if (this.sortOptions) {
          visibleOptions.sort(this.compareOptions);
        }
        return visibleOptions;
      }
      /**
       * Get an array of the visible global options. (Not including help.)
       *
       * @param {Command} cmd
       * @returns {Option[]}
       */
      visibleGlobalOptions(cmd) {
        if (!this.showGlobalOptions) return [];
        const globalOptions = [];
        for (let ancestorCmd = cmd.parent; ancestorCmd; ancestorCmd = ancestorCmd.parent) {
          const visibleOptions = ancestorCmd.options.filter(
            (option) => !option.hidden
          );
          globalOptions.push(...visibleOptions);
        }
        if (this.sortOptions) {
          globalOptions.sort(this.compareOptions);
        }
        return globalOptions;
      }
      /**
       * Get an array of the arguments if any have a description.
       *
       * @param {Command} cmd
       * @returns {Argument[]}
       */
      visibleArguments(cmd) {
        if (cmd._argsDescription) {
          cmd.registeredArguments.forEach((argument) => {
            argument.description = argument.description || cmd._argsDescription[argument.name()] || "";
          });
        }
        if (cmd.registeredArguments.find((argument) => argument.description)) {
          return cmd.registeredArguments;
        }
        return [];
      }
      /**
       * Get the command term to show in the list of subcommands.
       *
       * @param {Command} cmd
       * @returns {string}
       */
      subcommandTerm(cmd) {
        const args = cmd.registeredArguments.map((arg) => humanReadableArgName(arg)).join(" ");
        return cmd._name + (cmd._aliases[0] ? "|" + cmd._aliases[0] : "") + (cmd.options.length ? " [options]" : "") + // simplistic check for non-help option
        (args ? " " + args : "");
      }
      /**
       * Get the option term to show in the list of options.
       *
       * @param {Option} option
       * @returns {string}
       */
      optionTerm(option) {
        return option.flags;
      }
      /**
       * Get the argument term to show in the list of arguments.
       *
       * @param {Argument} argument
       * @returns {string}
       */
      argumentTerm(argument) {
        return argument.name();
      }
      /**
       * Get the longest command term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      longestSubcommandTermLength(cmd, helper) {
        return helper.visibleCommands(cmd).reduce((max, command) => {
          return Math.max(
            max,
            this.displayWidth(
              helper.styleSubcommandTerm(helper.subcommandTerm(command))
            )
          );
        }, 0);
      }
      /**
       * Get the longest option term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      longestOptionTermLength(cmd, helper) {
        return helper.visibleOptions(cmd).reduce((max, option) => {
          return Math.max(
            max,
            this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option)))
          );
        }, 0);
      }
      /**
       * Get the longest global option term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      longestGlobalOptionTermLength(cmd, helper) {
        return helper.visibleGlobalOptions(cmd).reduce((max, option) => {
          return Math.max(
            max,
            this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option)))
          );
        }, 0);
      }
      /**
       * Get the longest argument term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      longestArgumentTermLength(cmd, helper) {
        return helper.visibleArguments(cmd).reduce((max, argument) => {
          return Math.max(
            max,
            this.displayWidth(
              helper.styleArgumentTerm(helper.argumentTerm(argument))
            )
          );
        }, 0);
      }
      /**
       * Get the command usage to be displayed at the top of the built-in help.
       *
       * @param {Command} cmd
       * @returns {string}
       */
      commandUsage(cmd) {
        let cmdName = cmd._name;
        if (cmd._aliases[0]) {
          cmdName = cmdName + "|" + cmd._aliases[0];
        }
        let ancestorCmdNames = "";
        for (let ancestorCmd = cmd.parent; ancestorCmd; ancestorCmd = ancestorCmd.parent) {
          ancestorCmdNames = ancestorCmd.name() + " " + ancestorCmdNames;
        }
        return ancestorCmdNames + cmdName + " " + cmd.usage();
      }
      /**
       * Get the description for the command.
       *
       * @param {Command} cmd
       * @returns {string}
       */
      commandDescription(cmd) {
        return cmd.description();
      }
      /**
       * Get the subcommand summary to show in the list of subcommands.
       * (Fallback to description for backwards compatibility.)
       *
       * @param {Command} cmd
       * @returns {string}
       */
      subcommandDescription(cmd) {
        return cmd.summary() || cmd.description();
      }
      /**
       * Get the option description to show in the list of options.
       *
       * @param {Option} option
       * @return {string}
       */
      optionDescription(option) {
        const extraInfo = [];
        if (option.argChoices) {
          extraInfo.push(
            // use stringify to match the display of the default value
            `choices: ${option.argChoices.map((choice2) => JSON.stringify(choice2)).join(", ")}`
          );
        }
        if (option.defaultValue !== void 0) {
          const showDefault = option.required || option.optional || option.isBoolean() && typeof option.defaultValue === "boolean";
          if (showDefault) {
            extraInfo.push(
              `default: ${option.defaultValueDescription || JSON.stringify(option.defaultValue)}`
            );
          }
        }
        if (option.presetArg !== void 0 && option.optional) {
          extraInfo.push(`preset: ${JSON.stringify(option.presetArg)}`);
        }
        if (option.envVar !== void 0) {
          extraInfo.push(`env: ${option.envVar}`);
        }
        if (extraInfo.length > 0) {
          const extraDescription = `(${extraInfo.join(", ")})`;
          if (option.description) {
            return `${option.description} ${extraDescription}`;
          }
          return extraDescription;
        }
        return option.description;
      }
      /**
       * Get the argument description to show in the list of arguments.
       *
       * @param {Argument} argument
       * @return {string}
       */
      argumentDescription(argument) {
        const extraInfo = [];
        if (argument.argChoices) {
          extraInfo.push(
            // use stringify to match the display of the default value
            `choices: ${argument.argChoices.map((choice2) => JSON.stringify(choice2)).join(", ")}`
          );
        }
        if (argument.defaultValue !== void 0) {
          extraInfo.push(
            `default: ${argument.defaultValueDescription || JSON.stringify(argument.defaultValue)}`
          );
        }
        if (extraInfo.length > 0) {
          const extraDescription = `(${extraInfo.join(", ")})`;
          if (argument.description) {
            return `${argument.description} ${extraDescription}`;
          }
          return extraDescription;
        }
        return argument.description;
      }
      /**
       * Format a list of items, given a heading and an array of formatted items.
       *
       * @param {string} heading
       * @param {string[]} items
       * @param {Help} helper
       * @returns string[]
       */
      formatItemList(heading, items, helper) {
        if (items.length === 0) return [];
        return [helper.styleTitle(heading), ...items, ""];
      }
      /**
       * Group items by their help group heading.
       *
       * @param {Command[] | Option[]} unsortedItems
       * @param {Command[] | Option[]} visibleItems
       * @param {Function} getGroup
       * @returns {Map<string, Command[] | Option[]>}
       */
      groupItems(unsortedItems, visibleItems, getGroup) {
        const result = /* @__PURE__ */ new Map();
        unsortedItems.forEach((item) => {
          const group = getGroup(item);
          if (!result.has(group)) result.set(group, []);
        });
        visibleItems.forEach((item) => {
          const group = getGroup(item);
          if (!result.has(group)) {
            result.set(group, []);
          }
          result.get(group).push(item);
        });
        return result;
      }
      /**
       * Generate the built-in help text.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {string}
       */
      formatHelp(cmd, helper) {
        const termWidth = helper.padWidth(cmd, helper);
        const helpWidth = helper.helpWidth ?? 80;
        function callFormatItem(term, description) {
          return helper.formatItem(term, termWidth, description, helper);
        }
        let output = [
          `${helper.styleTitle("Usage:")} ${helper.styleUsage(helper.commandUsage(cmd))}`,
          ""
        ];
        const commandDescription = helper.commandDescription(cmd);
        if (commandDescription.length > 0) {
          output = output.concat([
            helper.boxWrap(
              helper.styleCommandDescription(commandDescription),
              helpWidth
            ),
            ""
          ]);
        }
        const argumentList = helper.visibleArguments(cmd).map((argument) => {
          return callFormatItem(
            helper.styleArgumentTerm(helper.argumentTerm(argument)),
            helper.styleArgumentDescription(helper.argumentDescription(argument))
          );
        });
        output = output.concat(
          this.formatItemList("Arguments:", argumentList, helper)
        );
        const optionGroups = this.groupItems(
          cmd.options,
          helper.visibleOptions(cmd),
          (option) => option.helpGroupHeading ?? "Options:"
        );
        optionGroups.forEach((options, group) => {
          const optionList = options.map((option) => {
            return callFormatItem(
              helper.styleOptionTerm(helper.optionTerm(option)),
              helper.styleOptionDescription(helper.optionDescription(option))
            );
          });
          output = output.concat(this.formatItemList(group, optionList, helper));
        });
        if (helper.showGlobalOptions) {
          const globalOptionList = helper.visibleGlobalOptions(cmd).map((option) => {
            return callFormatItem(
              helper.styleOptionTerm(helper.optionTerm(option)),
              helper.styleOptionDescription(helper.optionDescription(option))
            );
          });
          output = output.concat(
            this.formatItemList("Global Options:", globalOptionList, helper)
          );
        }
        const commandGroups = this.groupItems(
          cmd.commands,
          helper.visibleCommands(cmd),
          (sub) => sub.helpGroup() || "Commands:"
        );
        commandGroups.forEach((commands, group) => {
          const commandList = commands.map((sub) => {
            return callFormatItem(
              helper.styleSubcommandTerm(helper.subcommandTerm(sub)),
              helper.styleSubcommandDescription(helper.subcommandDescription(sub))
            );
          });
          output = output.concat(this.formatItemList(group, commandList, helper));
        });
        return output.join("\n");
      }
      /**
       * Return display width of string, ignoring ANSI escape sequences. Used in padding and wrapping calculations.
       *
       * @param {string} str
       * @returns {number}
       */
      displayWidth(str) {
        return stripColor(str).length;
      }
      /**
       * Style the title for displaying in the help. Called with 'Usage:', 'Options:', etc.
       *
       * @param {string} str
       * @returns {string}
       */
      styleTitle(str) {
        return str;
      }
      styleUsage(str) {
        return str.split(" ").map((word) => {
          if (word === "[options]") return this.styleOptionText(word);
          if (word === "[command]") return this.styleSubcommandText(word);
          if (word[0] === "[" || word[0] === "<")
            return this.styleArgumentText(word);
          return this.styleCommandText(word);
        }).join(" ");
      }
      styleCommandDescription(str) {
        return this.styleDescriptionText(str);
      }
      styleOptionDescription(str) {
        return this.styleDescriptionText(str);
      }
      styleSubcommandDescription(str) {
        return this.styleDescriptionText(str);
      }
      styleArgumentDescription(str) {
        return this.styleDescriptionText(str);
      }
      styleDescriptionText(str) {
        return str;
      }
      styleOptionTerm(str) {
        return this.styleOptionText(str);
      }
      styleSubcommandTerm(str) {
        return str.split(" ").map((word) => {
          if (word === "[options]") return this.styleOptionText(word);
          if (word[0] === "[" || word[0] === "<")
            return this.styleArgumentText(word);
          return this.styleSubcommandText(word);
        }).join(" ");
      }
      styleArgumentTerm(str) {
        return this.styleArgumentText(str);
      }
      styleOptionText(str) {
        return str;
      }
      styleArgumentText(str) {
        return str;
      }
      styleSubcommandText(str) {
        return str;
      }
      styleCommandText(str) {
        return str;
      }
      /**
       * Calculate the pad width from the maximum term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      padWidth(cmd, helper) {
        return Math.max(
          helper.longestOptionTermLength(cmd, helper),
          helper.longestGlobalOptionTermLength(cmd, helper),
          helper.longestSubcommandTermLength(cmd, helper),
          helper.longestArgumentTermLength(cmd, helper)
        );
      }
      /**
       * Detect manually wrapped and indented strings by checking for line break followed by whitespace.
       *
       * @param {string} str
       * @returns {boolean}
       */
      preformatted(str) {
        return /\n[^\S\r\n]/.test(str);
      }
      /**
       * Format the "item", which consists of a term and description. Pad the term and wrap the description, indenting the following lines.
       *
       * So "TTT", 5, "DDD DDDD DD DDD" might be formatted for this.helpWidth=17 like so:
       *   TTT  DDD DDDD
       *        DD DDD
       *
       * @param {string} term
       * @param {number} termWidth
       * @param {string} description
       * @param {Help} helper
       * @returns {string}
       */
      formatItem(term, termWidth, description, helper) {
        const itemIndent = 2;
        const itemIndentStr = " ".repeat(itemIndent);
        if (!description) return itemIndentStr + term;
        const paddedTerm = term.padEnd(
          termWidth + term.length - helper.displayWidth(term)
        );
        const spacerWidth = 2;
        const helpWidth = this.helpWidth ?? 80;
        const remainingWidth = helpWidth - termWidth - spacerWidth - itemIndent;
        let formattedDescription;
        if (remainingWidth < this.minWidthToWrap || helper.preformatted(description)) {
          formattedDescription = description;
        } else {
          const wrappedDescription = helper.boxWrap(description, remainingWidth);
          formattedDescription = wrappedDescription.replace(
            /\n/g,
            "\n" + " ".repeat(termWidth + spacerWidth)
          );
        }
        return itemIndentStr + paddedTerm + " ".repeat(spacerWidth) + formattedDescription.replace(/\n/g, `
${itemIndentStr}`);
      }
      /**
       * Wrap a string at whitespace, preserving existing line breaks.
       * Wrapping is skipped if the width is less than `minWidthToWrap`.
       *
       * @param {string} str
       * @param {number} width
       * @returns {string}
       */
      boxWrap(str, width) {
        if (width < this.minWidthToWrap) return str;
        const rawLines = str.split(/\r\n|\n/);
        const chunkPattern = /[\s]*[^\s]+/g;
        const wrappedLines = [];
        rawLines.forEach((line2) => {
          const chunks = line2.match(chunkPattern);
          if (chunks === null) {
            wrappedLines.push("");
            return;
          }
          let sumChunks = [chunks.shift()];
          let sumWidth = this.displayWidth(sumChunks[0]);
          chunks.forEach((chunk) => {
            const visibleWidth = this.displayWidth(chunk);
            if (sumWidth + visibleWidth <= width) {
              sumChunks.push(chunk);
              sumWidth += visibleWidth;
              return;
            }
            wrappedLines.push(sumChunks.join(""));
            const nextChunk = chunk.trimStart();
            sumChunks = [nextChunk];
            sumWidth = this.displayWidth(nextChunk);
          });
          wrappedLines.push(sumChunks.join(""));
        });
        return wrappedLines.join("\n");
      }
    };
    function stripColor(str) {
      const sgrPattern = /\x1b\[\d*(;\d*)*m/g;
      return str.replace(sgrPattern, "");
    }
    exports2.Help = Help2;
    exports2.stripColor = stripColor;
  }
});

// node_modules/commander/lib/option.js
var require_option = __commonJS({
  "node_modules/commander/lib/option.js"(exports2) {
    var { InvalidArgumentError: InvalidArgumentError2 } = require_error();
    var Option3 = class {
      /**
       * Initialize a new `Option` with the given `flags` and `description`.
       *
       * @param {string} flags
       * @param {string} [description]
       */
      constructor(flags, description) {
        this.flags = flags;
        this.description = description || "";
        this.required = flags.includes("<");
        this.optional = flags.includes("[");
        this.variadic = /\w\.\.\.[>\]]$/.test(flags);
        this.mandatory = false;
        const optionFlags = splitOptionFlags(flags);
        this.short = optionFlags.shortFlag;
        this.long = optionFlags.longFlag;
        this.negate = false;
        if (this.long) {
          this.negate = this.long.startsWith("--no-");
        }
        this.defaultValue = void 0;
        this.defaultValueDescription = void 0;
        this.presetArg = void 0;
        this.envVar = void 0;
        this.parseArg = void 0;
        this.hidden = false;
        this.argChoices = void 0;
        this.conflictsWith = [];
        this.implied = void 0;
        this.helpGroupHeading = void 0;
      }
      /**
       * Set the default value, and optionally supply the description to be displayed in the help.
       *
       * @param {*} value
       * @param {string} [description]
       * @return {Option}
       */
      default(value, description) {
        this.defaultValue = value;
        this.defaultValueDescription = description;
        return this;
      }
      /**
       * Preset to use when option used without option-argument, especially optional but also boolean and negated.
       * The custom processing (parseArg) is called.
       *
       * @example
       * new Option('--color').default('GREYSCALE').preset('RGB');
       * new Option('--donate [amount]').preset('20').argParser(parseFloat);
       *
       * @param {*} arg
       * @return {Option}
       */
      preset(arg) {
        this.presetArg = arg;
        return this;
      }
      /**
       * Add option name(s) that conflict with this option.
       * An error will be displayed if conflicting options are found during parsing.
       *
       * @example
       * new Option('--rgb').conflicts('cmyk');
       * new Option('--js').conflicts(['ts', 'jsx']);
       *
       * @param {(string | string[])} names
       * @return {Option}
       */
      conflicts(names) {
        this.conflictsWith = this.conflictsWith.concat(names);
        return this;
      }
      /**
       * Specify implied option values for when this option is set and the implied options are not.
       *
       * The custom processing (parseArg) is not called on the implied values.
       *
       * @example
       * program
       *   .addOption(new Option('--log', 'write logging information to file'))
       *   .addOption(new Option('--trace', 'log extra details').implies({ log: 'trace.txt' }));
       *
       * @param {object} impliedOptionValues
       * @return {Option}
       */
      implies(impliedOptionValues) {
        let newImplied = impliedOptionValues;
        if (typeof impliedOptionValues === "string") {
          newImplied = { [impliedOptionValues]: true };
        }
        this.implied = Object.assign(this.implied || {}, newImplied);
        return this;
      }
      /**
       * Set environment variable to check for option value.
       *
       * An environment variable is only used if when processed the current option value is
       * undefined, or the source of the current value is 'default' or 'config' or 'env'.
       *
       * @param {string} name
       * @return {Option}
       */
      env(name) {
        this.envVar = name;
        return this;
      }
      /**
       * Set the custom handler for processing CLI option arguments into option values.
       *
       * @param {Function} [fn]
       * @return {Option}
       */
      argParser(fn) {
        this.parseArg = fn;
        return this;
      }
      /**
       * Whether the option is mandatory and must have a value after parsing.
       *
       * @param {boolean} [mandatory=true]
       * @return {Option}
       */
      makeOptionMandatory(mandatory = true) {
        this.mandatory = !!mandatory;
        return this;
      }
      /**
       * Hide option in help.
       *
       * @param {boolean} [hide=true]
       * @return {Option}
       */
      hideHelp(hide = true) {
        this.hidden = !!hide;
        return this;
      }
      /**
       * @package
       */
      _collectValue(value, previous) {
        if (previous === this.defaultValue || !Array.isArray(previous)) {
          return [value];
        }
        previous.push(value);
        return previous;
      }
      /**
       * Only allow option value to be one of choices.
       *
       * @param {string[]} values
       * @return {Option}
       */
      choices(values) {
        this.argChoices = values.slice();
        this.parseArg = (arg, previous) => {
          if (!this.argChoices.includes(arg)) {
            throw new InvalidArgumentError2(
              `Allowed choices are ${this.argChoices.join(", ")}.`
            );
          }
          if (this.variadic) {
            return this._collectValue(arg, previous);
          }
          return arg;
        };
        return this;
      }
      /**
       * Return option name.
       *
       * @return {string}
       */
      name() {
        if (this.long) {
          return this.long.replace(/^--/, "");
        }
        return this.short.replace(/^-/, "");
      }
      /**
       * Return option name, in a camelcase format that can be used
       * as an object attribute key.
       *
       * @return {string}
       */
      attributeName() {
        if (this.negate) {
          return camelcase(this.name().replace(/^no-/, ""));
        }
        return camelcase(this.name());
      }
      /**
       * Set the help group heading.
       *
       * @param {string} heading
       * @return {Option}
       */
      helpGroup(heading) {
        this.helpGroupHeading = heading;
        return this;
      }
      /**
       * Check if `arg` matches the short or long flag.
       *
       * @param {string} arg
       * @return {boolean}
       * @package
       */
      is(arg) {
        return this.short === arg || this.long === arg;
      }
      /**
       * Return whether a boolean option.
       *
       * Options are one of boolean, negated, required argument, or optional argument.
       *
       * @return {boolean}
       * @package
       */
      isBoolean() {
        return !this.required && !this.optional && !this.negate;
      }
    };
    var DualOptions = class {
      /**
       * @param {Option[]} options
       */
      constructor(options) {
        this.positiveOptions = /* @__PURE__ */ new Map();
        this.negativeOptions = /* @__PURE__ */ new Map();
        this.dualOptions = /* @__PURE__ */ new Set();
        options.forEach((option) => {
          if (option.negate) {
            this.negativeOptions.set(option.attributeName(), option);
          } else {
            this.positiveOptions.set(option.attributeName(), option);
          }
        });
        this.negativeOptions.forEach((value, key) => {
          if (this.positiveOptions.has(key)) {
            this.dualOptions.add(key);
          }
        });
      }
      /**
       * Did the value come from the option, and not from possible matching dual option?
       *
       * @param {*} value
       * @param {Option} option
       * @returns {boolean}
       */
      valueFromOption(value, option) {
        const optionKey = option.attributeName();
        if (!this.dualOptions.has(optionKey)) return true;
        const preset = this.negativeOptions.get(optionKey).presetArg;
        const negativeValue = preset !== void 0 ? preset : false;
        return option.negate === (negativeValue === value);
      }
    };
    function camelcase(str) {
      return str.split("-").reduce((str2, word) => {
        return str2 + word[0].toUpperCase() + word.slice(1);
      });
    }
    function splitOptionFlags(flags) {
      let shortFlag;
      let longFlag;
      const shortFlagExp = /^-[^-]$/;
      const longFlagExp = /^--[^-]/;
      const flagParts = flags.split(/[ |,]+/).concat("guard");
      if (shortFlagExp.test(flagParts[0])) shortFlag = flagParts.shift();
      if (longFlagExp.test(flagParts[0])) longFlag = flagParts.shift();
      if (!shortFlag && shortFlagExp.test(flagParts[0]))
        shortFlag = flagParts.shift();
      if (!shortFlag && longFlagExp.test(flagParts[0])) {
        shortFlag = longFlag;
        longFlag = flagParts.shift();
      }
      if (flagParts[0].startsWith("-")) {
        const unsupportedFlag = flagParts[0];
        const baseError = `option creation failed due to '${unsupportedFlag}' in option flags '${flags}'`;
        if (/^-[^-][^-]/.test(unsupportedFlag))
          throw new Error(
            `${baseError}
- a short flag is a single dash and a single character
  - either use a single dash and a single character (for a short flag)
  - or use a double dash for a long option (and can have two, like '--ws, --workspace')`
          );
        if (shortFlagExp.test(unsupportedFlag))
          throw new Error(`${baseError}
- too many short flags`);
        if (longFlagExp.test(unsupportedFlag))
          throw new Error(`${baseError}
- too many long flags`);
        throw new Error(`${baseError}
- unrecognised flag format`);
      }
      if (shortFlag === void 0 && longFlag === void 0)
        throw new Error(
          `option creation failed due to no flags found in '${flags}'.`
        );
      return { shortFlag, longFlag };
    }
    exports2.Option = Option3;
    exports2.DualOptions = DualOptions;
  }
});

// node_modules/commander/lib/suggestSimilar.js
var require_suggestSimilar = __commonJS({
  "node_modules/commander/lib/suggestSimilar.js"(exports2) {
    var maxDistance = 3;
    function editDistance(a, b) {
      if (Math.abs(a.length - b.length) > maxDistance)
        return Math.max(a.length, b.length);
      const d = [];
      for (let i = 0; i <= a.length; i++) {
        d[i] = [i];
      }
      for (let j = 0; j <= b.length; j++) {
        d[0][j] = j;
      }
      for (let j = 1; j <= b.length; j++) {
        for (let i = 1; i <= a.length; i++) {
          let cost = 1;
          if (a[i - 1] === b[j - 1]) {
            cost = 0;
          } else {
            cost = 1;
          }
          d[i][j] = Math.min(
            d[i - 1][j] + 1,
            // deletion
            d[i][j - 1] + 1,
            // insertion
            d[i - 1][j - 1] + cost
            // substitution
          );
          if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
            d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
          }
        }
      }
      return d[a.length][b.length];
    }
    function suggestSimilar(word, candidates) {
      if (!candidates || candidates.length === 0) return "";
      candidates = Array.from(new Set(candidates));
      const searchingOptions = word.startsWith("--");
      if (searchingOptions) {
        word = word.slice(2);
        candidates = candidates.map((candidate) => candidate.slice(2));
      }
      let similar = [];
      let bestDistance = maxDistance;
      const minSimilarity = 0.4;
      candidates.forEach((candidate) => {
        if (candidate.length <= 1) return;
        const distance2 = editDistance(word, candidate);
        const length = Math.max(word.length, candidate.length);
        const similarity = (length - distance2) / length;
        if (similarity > minSimilarity) {
          if (distance2 < bestDistance) {
            bestDistance = distance2;
            similar = [candidate];
          } else if (distance2 === bestDistance) {
            similar.push(candidate);
          }
        }
      });
      similar.sort((a, b) => a.localeCompare(b));
      if (searchingOptions) {
        similar = similar.map((candidate) => `--${candidate}`);
      }
      if (similar.length > 1) {
        return `
(Did you mean one of ${similar.join(", ")}?)`;
      }
      if (similar.length === 1) {
        return `
(Did you mean ${similar[0]}?)`;
      }
      return "";
    }
    exports2.suggestSimilar = suggestSimilar;
  }
});

// node_modules/commander/lib/command.js
var require_command = __commonJS({
  "node_modules/commander/lib/command.js"(exports2) {
    var EventEmitter = require("node:events").EventEmitter;
    var childProcess = require("node:child_process");
    var path46 = require("node:path");
    var fs13 = require("node:fs");
    var process2 = require("node:process");
    var { Argument: Argument2, humanReadableArgName } = require_argument();
    var { CommanderError: CommanderError2 } = require_error();
    var { Help: Help2, stripColor } = require_help();
    var { Option: Option3, DualOptions } = require_option();
    var { suggestSimilar } = require_suggestSimilar();
    var Command2 = class _Command extends EventEmitter {
      /**
       * Initialize a new `Command`.
       *
       * @param {string} [name]
       */
      constructor(name) {
        super();
        this.commands = [];
        this.options = [];
        this.parent = null;
        this._allowUnknownOption = false;
        this._allowExcessArguments = false;
        this.registeredArguments = [];
        this._args = this.registeredArguments;
        this.args = [];
        this.rawArgs = [];
        this.processedArgs = [];
        this._scriptPath = null;
        this._name = name || "";
        this._optionValues = {};
        this._optionValueSources = {};
        this._storeOptionsAsProperties = false;
        this._actionHandler = null;
        this._executableHandler = false;
        this._executableFile = null;
        this._executableDir = null;
        this._defaultCommandName = null;
        this._exitCallback = null;
        this._aliases = [];
        this._combineFlagAndOptionalValue = true;
        this._description = "";
        this._summary = "";
        this._argsDescription = void 0;
        this._enablePositionalOptions = false;
        this._passThroughOptions = false;
        this._lifeCycleHooks = {};
        this._showHelpAfterError = false;
        this._showSuggestionAfterError = true;
        this._savedState = null;
        this._outputConfiguration = {
          writeOut: (str) => process2.stdout.write(str),
          writeErr: (str) => process2.stderr.write(str),
          outputError: (str, write) => write(str),
          getOutHelpWidth: () => process2.stdout.isTTY ? process2.stdout.columns : void 0,
          getErrHelpWidth: () => process2.stderr.isTTY ? process2.stderr.columns : void 0,
          getOutHasColors: () => useColor() ?? (process2.stdout.isTTY && process2.stdout.hasColors?.()),
          getErrHasColors: () => useColor() ?? (process2.stderr.isTTY && process2.stderr.hasColors?.()),
          stripColor: (str) => stripColor(str)
        };
        this._hidden = false;
        this._helpOption = void 0;
        this._addImplicitHelpCommand = void 0;
        this._helpCommand = void 0;
        this._helpConfiguration = {};
        this._helpGroupHeading = void 0;
        this._defaultCommandGroup = void 0;
        this._defaultOptionGroup = void 0;
      }
      /**
       * Copy settings that are useful to have in common across root command and subcommands.
       *
       * (Used internally when adding a command using `.command()` so subcommands inherit parent settings.)
       *
       * @param {Command} sourceCommand
       * @return {Command} `this` command for chaining
       */
      copyInheritedSettings(sourceCommand) {
        this._outputConfiguration = sourceCommand._outputConfiguration;
        this._helpOption = sourceCommand._helpOption;
        this._helpCommand = sourceCommand._helpCommand;
        this._helpConfiguration = sourceCommand._helpConfiguration;
        this._exitCallback = sourceCommand._exitCallback;
        this._storeOptionsAsProperties = sourceCommand._storeOptionsAsProperties;
        this._combineFlagAndOptionalValue = sourceCommand._combineFlagAndOptionalValue;
        this._allowExcessArguments = sourceCommand._allowExcessArguments;
        this._enablePositionalOptions = sourceCommand._enablePositionalOptions;
        this._showHelpAfterError = sourceCommand._showHelpAfterError;
        this._showSuggestionAfterError = sourceCommand._showSuggestionAfterError;
        return this;
      }
      /**
       * @returns {Command[]}
       * @private
       */
      _getCommandAndAncestors() {
        const result = [];
        for (let command = this; command; command = command.parent) {
          result.push(command);
        }
        return result;
      }
      /**
       * Define a command.
       *
       * There are two styles of command: pay attention to where to put the description.
       *
       * @example
       * // Command implemented using action handler (description is supplied separately to `.command`)
       * program
       *   .command('clone <source> [destination]')
       *   .description('clone a repository into a newly created directory')
       *   .action((source, destination) => {
       *     console.log('clone command called');
       *   });
       *
       * // Command implemented using separate executable file (description is second parameter to `.command`)
       * program
       *   .command('start <service>', 'start named service')
       *   .command('stop [service]', 'stop named service, or all if no name supplied');
       *
       * @param {string} nameAndArgs - command name and arguments, args are `<required>` or `[optional]` and last may also be `variadic...`
       * @param {(object | string)} [actionOptsOrExecDesc] - configuration options (for action), or description (for executable)
       * @param {object} [execOpts] - configuration options (for executable)
       * @return {Command} returns new command for action handler, or `this` for executable command
       */
      command(nameAndArgs, actionOptsOrExecDesc, execOpts) {
        let desc = actionOptsOrExecDesc;
        let opts = execOpts;
        if (typeof desc === "object" && desc !== null) {
          opts = desc;
          desc = null;
        }
        opts = opts || {};
        const [, name, args] = nameAndArgs.match(/([^ ]+) *(.*)/);
        const cmd = this.createCommand(name);
        if (desc) {
          cmd.description(desc);
          cmd._executableHandler = true;
        }
        if (opts.isDefault) this._defaultCommandName = cmd._name;
        cmd._hidden = !!(opts.noHelp || opts.hidden);
        cmd._executableFile = opts.executableFile || null;
        if (args) cmd.arguments(args);
        this._registerCommand(cmd);
        cmd.parent = this;
        cmd.copyInheritedSettings(this);
        if (desc) return this;
        return cmd;
      }
      /**
       * Factory routine to create a new unattached command.
       *
       * See .command() for creating an attached subcommand, which uses this routine to
       * create the command. You can override createCommand to customise subcommands.
       *
       * @param {string} [name]
       * @return {Command} new command
       */
      createCommand(name) {
        return new _Command(name);
      }
      /**
       * You can customise the help with a subclass of Help by overriding createHelp,
       * or by overriding Help properties using configureHelp().
       *
       * @return {Help}
       */
      createHelp() {
        return Object.assign(new Help2(), this.configureHelp());
      }
      /**
       * You can customise the help by overriding Help properties using configureHelp(),
       * or with a subclass of Help by overriding createHelp().
       *
       * @param {object} [configuration] - configuration options
       * @return {(Command | object)} `this` command for chaining, or stored configuration
       */
      configureHelp(configuration) {
        if (configuration === void 0) return this._helpConfiguration;
        this._helpConfiguration = configuration;
        return this;
      }
      /**
       * The default output goes to stdout and stderr. You can customise this for special
       * applications. You can also customise the display of errors by overriding outputError.
       *
       * The configuration properties are all functions:
       *
       *     // change how output being written, defaults to stdout and stderr
       *     writeOut(str)
       *     writeErr(str)
       *     // change how output being written for errors, defaults to writeErr
       *     outputError(str, write) // used for displaying errors and not used for displaying help
       *     // specify width for wrapping help
       *     getOutHelpWidth()
       *     getErrHelpWidth()
       *     // color support, currently only used with Help
       *     getOutHasColors()
       *     getErrHasColors()
       *     stripColor() // used to remove ANSI escape codes if output does not have colors
       *
       * @param {object} [configuration] - configuration options
       * @return {(Command | object)} `this` command for chaining, or stored configuration
       */
      configureOutput(configuration) {
        if (configuration === void 0) return this._outputConfiguration;
        this._outputConfiguration = {
          ...this._outputConfiguration,
          ...configuration
        };
        return this;
      }
      /**
       * Display the help or a custom message after an error occurs.
       *
       * @param {(boolean|string)} [displayHelp]
       * @return {Command} `this` command for chaining
       */
      showHelpAfterError(displayHelp = true) {
        if (typeof displayHelp !== "string") displayHelp = !!displayHelp;
        this._showHelpAfterError = displayHelp;
        return this;
      }
      /**
       * Display suggestion of similar commands for unknown commands, or options for unknown options.
       *
       * @param {boolean} [displaySuggestion]
       * @return {Command} `this` command for chaining
       */
      showSuggestionAfterError(displaySuggestion = true) {
        this._showSuggestionAfterError = !!displaySuggestion;
        return this;
      }
      /**
       * Add a prepared subcommand.
       *
       * See .command() for creating an attached subcommand which inherits settings from its parent.
       *
       * @param {Command} cmd - new subcommand
       * @param {object} [opts] - configuration options
       * @return {Command} `this` command for chaining
       */
      addCommand(cmd, opts) {
        if (!cmd._name) {
          throw new Error(`Command passed to .addCommand() must have a name
- specify the name in Command constructor or using .name()`);
        }
        opts = opts || {};
        if (opts.isDefault) this._defaultCommandName = cmd._name;
        if (opts.noHelp || opts.hidden) cmd._hidden = true;
        this._registerCommand(cmd);
        cmd.parent = this;
        cmd._checkForBrokenPassThrough();
        return this;
      }
      /**
       * Factory routine to create a new unattached argument.
       *
       * See .argument() for creating an attached argument, which uses this routine to
       * create the argument. You can override createArgument to return a custom argument.
       *
       * @param {string} name
       * @param {string} [description]
       * @return {Argument} new argument
       */
      createArgument(name, description) {
        return new Argument2(name, description);
      }
      /**
       * Define argument syntax for command.
       *
       * The default is that the argument is required, and you can explicitly
       * indicate this with <> around the name. Put [] around the name for an optional argument.
       *
       * @example
       * program.argument('<input-file>');
       * program.argument('[output-file]');
       *
       * @param {string} name
       * @param {string} [description]
       * @param {(Function|*)} [parseArg] - custom argument processing function or default value
       * @param {*} [defaultValue]
       * @return {Command} `this` command for chaining
       */
      argument(name, description, parseArg, defaultValue) {
        const argument = this.createArgument(name, description);
        if (typeof parseArg === "function") {
          argument.default(defaultValue).argParser(parseArg);
        } else {
          argument.default(parseArg);
        }
        this.addArgument(argument);
        return this;
      }
      /**
       * Define argument syntax for command, adding multiple at once (without descriptions).
       *
       * See also .argument().
       *
       * @example
       * program.arguments('<cmd> [env]');
       *
       * @param {string} names
       * @return {Command} `this` command for chaining
       */
      arguments(names) {
        names.trim().split(/ +/).forEach((detail) => {
          this.argument(detail);
        });
        return this;
      }
      /**
       * Define argument syntax for command, adding a prepared argument.
       *
       * @param {Argument} argument
       * @return {Command} `this` command for chaining
       */
      addArgument(argument) {
        const previousArgument = this.registeredArguments.slice(-1)[0];
        if (previousArgument?.variadic) {
          throw new Error(
            `only the last argument can be variadic '${previousArgument.name()}'`
          );
        }
        if (argument.required && argument.defaultValue !== void 0 && argument.parseArg === void 0) {
          throw new Error(
            `a default value for a required argument is never used: '${argument.name()}'`
          );
        }
        this.registeredArguments.push(argument);
        return this;
      }
      /**
       * Customise or override default help command. By default a help command is automatically added if your command has subcommands.
       *
       * @example
       *    program.helpCommand('help [cmd]');
       *    program.helpCommand('help [cmd]', 'show help');
       *    program.helpCommand(false); // suppress default help command
       *    program.helpCommand(true); // add help command even if no subcommands
       *
       * @param {string|boolean} enableOrNameAndArgs - enable with custom name and/or arguments, or boolean to override whether added
       * @param {string} [description] - custom description
       * @return {Command} `this` command for chaining
       */
      helpCommand(enableOrNameAndArgs, description) {
        if (typeof enableOrNameAndArgs === "boolean") {
          this._addImplicitHelpCommand = enableOrNameAndArgs;
          if (enableOrNameAndArgs && this._defaultCommandGroup) {
            this._initCommandGroup(this._getHelpCommand());
          }
          return this;
        }
        const nameAndArgs = enableOrNameAndArgs ?? "help [command]";
        const [, helpName, helpArgs] = nameAndArgs.match(/([^ ]+) *(.*)/);
        const helpDescription = description ?? "display help for command";
        const helpCommand = this.createCommand(helpName);
        helpCommand.helpOption(false);
        if (helpArgs) helpCommand.arguments(helpArgs);
        if (helpDescription) helpCommand.description(helpDescription);
        this._addImplicitHelpCommand = true;
        this._helpCommand = helpCommand;
        if (enableOrNameAndArgs || description) this._initCommandGroup(helpCommand);
        return this;
      }
      /**
       * Add prepared custom help command.
       *
       * @param {(Command|string|boolean)} helpCommand - custom help command, or deprecated enableOrNameAndArgs as for `.helpCommand()`
       * @param {string} [deprecatedDescription] - deprecated custom description used with custom name only
       * @return {Command} `this` command for chaining
       */
      addHelpCommand(helpCommand, deprecatedDescription) {
        if (typeof helpCommand !== "object") {
          this.helpCommand(helpCommand, deprecatedDescription);
          return this;
        }
        this._addImplicitHelpCommand = true;
        this._helpCommand = helpCommand;
        this._initCommandGroup(helpCommand);
        return this;
      }
      /**
       * Lazy create help command.
       *
       * @return {(Command|null)}
       * @package
       */
      _getHelpCommand() {
        const hasImplicitHelpCommand = this._addImplicitHelpCommand ?? (this.commands.length && !this._actionHandler && !this._findCommand("help"));
        if (hasImplicitHelpCommand) {
          if (this._helpCommand === void 0) {
            this.helpCommand(void 0, void 0);
          }
          return this._helpCommand;
        }
        return null;
      }
      /**
       * Add hook for life cycle event.
       *
       * @param {string} event
       * @param {Function} listener
       * @return {Command} `this` command for chaining
       */
      hook(event, listener) {
        const allowedValues = ["preSubcommand", "preAction", "postAction"];
        if (!allowedValues.includes(event)) {
          throw new Error(`Unexpected value for event passed to hook : '${event}'.
Expecting one of '${allowedValues.join("', '")}'`);
        }
        if (this._lifeCycleHooks[event]) {
          this._lifeCycleHooks[event].push(listener);
        } else {
          this._lifeCycleHooks[event] = [listener];
        }
        return this;
      }
      /**
       * Register callback to use as replacement for calling process.exit.
       *
       * @param {Function} [fn] optional callback which will be passed a CommanderError, defaults to throwing
       * @return {Command} `this` command for chaining
       */
      exitOverride(fn) {
        if (fn) {
          this._exitCallback = fn;
        } else {
          this._exitCallback = (err) => {
            if (err.code !== "commander.executeSubCommandAsync") {
              throw err;
            } else {
            }
          };
        }
        return this;
      }
      /**
       * Call process.exit, and _exitCallback if defined.
       *
       * @param {number} exitCode exit code for using with process.exit
       * @param {string} code an id string representing the error
       * @param {string} message human-readable description of the error
       * @return never
       * @private
       */
      _exit(exitCode, code, message) {
        if (this._exitCallback) {
          this._exitCallback(new CommanderError2(exitCode, code, message));
        }
        process2.exit(exitCode);
      }
      /**
       * Register callback `fn` for the command.
       *
       * @example
       * program
       *   .command('serve')
       *   .description('start service')
       *   .action(function() {
       *      // do work here
       *   });
       *
       * @param {Function} fn
       * @return {Command} `this` command for chaining
       */
      action(fn) {
        const listener = (args) => {
          const expectedArgsCount = this.registeredArguments.length;
          const actionArgs = args.slice(0, expectedArgsCount);
          if (this._storeOptionsAsProperties) {
            actionArgs[expectedArgsCount] = this;
          } else {
            actionArgs[expectedArgsCount] = this.opts();
          }
          actionArgs.push(this);
          return fn.apply(this, actionArgs);
        };
        this._actionHandler = listener;
        return this;
      }
      /**
       * Factory routine to create a new unattached option.
       *
       * See .option() for creating an attached option, which uses this routine to
       * create the option. You can override createOption to return a custom option.
       *
       * @param {string} flags
       * @param {string} [description]
       * @return {Option} new option
       */
      createOption(flags, description) {
        return new Option3(flags, description);
      }
      /**
       * Wrap parseArgs to catch 'commander.invalidArgument'.
       *
       * @param {(Option | Argument)} target
       * @param {string} value
       * @param {*} previous
       * @param {string} invalidArgumentMessage
       * @private
       */
      _callParseArg(target2, value, previous, invalidArgumentMessage) {
        try {
          return target2.parseArg(value, previous);
        } catch (err) {
          if (err.code === "commander.invalidArgument") {
            const message = `${invalidArgumentMessage} ${err.message}`;
            this.error(message, { exitCode: err.exitCode, code: err.code });
          }
          throw err;
        }
      }
      /**
       * Check for option flag conflicts.
       * Register option if no conflicts found, or throw on conflict.
       *
       * @param {Option} option
       * @private
       */
      _registerOption(option) {
        const matchingOption = option.short && this._findOption(option.short) || option.long && this._findOption(option.long);
        if (matchingOption) {
          const matchingFlag = option.long && this._findOption(option.long) ? option.long : option.short;
          throw new Error(`Cannot add option '${option.flags}'${this._name && ` to command '${this._name}'`} due to conflicting flag '${matchingFlag}'
-  already used by option '${matchingOption.flags}'`);
        }
        this._initOptionGroup(option);
        this.options.push(option);
      }
      /**
       * Check for command name and alias conflicts with existing commands.
       * Register command if no conflicts found, or throw on conflict.
       *
       * @param {Command} command
       * @private
       */
      _registerCommand(command) {
        const knownBy = (cmd) => {
          return [cmd.name()].concat(cmd.aliases());
        };
        const alreadyUsed = knownBy(command).find(
          (name) => this._findCommand(name)
        );
        if (alreadyUsed) {
          const existingCmd = knownBy(this._findCommand(alreadyUsed)).join("|");
          const newCmd = knownBy(command).join("|");
          throw new Error(
            `cannot add command '${newCmd}' as already have command '${existingCmd}'`
          );
        }
        this._initCommandGroup(command);
        this.commands.push(command);
      }
      /**
       * Add an option.
       *
       * @param {Option} option
       * @return {Command} `this` command for chaining
       */
      addOption(option) {
        this._registerOption(option);
        const oname = option.name();
        const name = option.attributeName();
        if (option.negate) {
          const positiveLongFlag = option.long.replace(/^--no-/, "--");
          if (!this._findOption(positiveLongFlag)) {
            this.setOptionValueWithSource(
              name,
              option.defaultValue === void 0 ? true : option.defaultValue,
              "default"
            );
          }
        } else if (option.defaultValue !== void 0) {
          this.setOptionValueWithSource(name, option.defaultValue, "default");
        }
        const handleOptionValue = (val, invalidValueMessage, valueSource) => {
          if (val == null && option.presetArg !== void 0) {
            val = option.presetArg;
          }
          const oldValue = this.getOptionValue(name);
          if (val !== null && option.parseArg) {
            val = this._callParseArg(option, val, oldValue, invalidValueMessage);
          } else if (val !== null && option.variadic) {
            val = option._collectValue(val, oldValue);
          }
          if (val == null) {
            if (option.negate) {
              val = false;
            } else if (option.isBoolean() || option.optional) {
              val = true;
            } else {
              val = "";
            }
          }
          this.setOptionValueWithSource(name, val, valueSource);
        };
        this.on("option:" + oname, (val) => {
          const invalidValueMessage = `error: option '${option.flags}' argument '${val}' is invalid.`;
          handleOptionValue(val, invalidValueMessage, "cli");
        });
        if (option.envVar) {
          this.on("optionEnv:" + oname, (val) => {
            const invalidValueMessage = `error: option '${option.flags}' value '${val}' from env '${option.envVar}' is invalid.`;
            handleOptionValue(val, invalidValueMessage, "env");
          });
        }
        return this;
      }
      /**
       * Internal implementation shared by .option() and .requiredOption()
       *
       * @return {Command} `this` command for chaining
       * @private
       */
      _optionEx(config, flags, description, fn, defaultValue) {
        if (typeof flags === "object" && flags instanceof Option3) {
          throw new Error(
            "To add an Option object use addOption() instead of option() or requiredOption()"
          );
        }
        const option = this.createOption(flags, description);
        option.makeOptionMandatory(!!config.mandatory);
        if (typeof fn === "function") {
          option.default(defaultValue).argParser(fn);
        } else if (fn instanceof RegExp) {
          const regex2 = fn;
          fn = (val, def) => {
            const m = regex2.exec(val);
            return m ? m[0] : def;
          };
          option.default(defaultValue).argParser(fn);
        } else {
          option.default(fn);
        }
        return this.addOption(option);
      }
      /**
       * Define option with `flags`, `description`, and optional argument parsing function or `defaultValue` or both.
       *
       * The `flags` string contains the short and/or long flags, separated by comma, a pipe or space. A required
       * option-argument is indicated by `<>` and an optional option-argument by `[]`.
       *
       * See the README for more details, and see also addOption() and requiredOption().
       *
       * @example
       * program
       *     .option('-p, --pepper', 'add pepper')
       *     .option('--pt, --pizza-type <TYPE>', 'type of pizza') // required option-argument
       *     .option('-c, --cheese [CHEESE]', 'add extra cheese', 'mozzarella') // optional option-argument with default
       *     .option('-t, --tip <VALUE>', 'add tip to purchase cost', parseFloat) // custom parse function
       *
       * @param {string} flags
       * @param {string} [description]
       * @param {(Function|*)} [parseArg] - custom option processing function or default value
       * @param {*} [defaultValue]
       * @return {Command} `this` command for chaining
       */
      option(flags, description, parseArg, defaultValue) {
        return this._optionEx({}, flags, description, parseArg, defaultValue);
      }
      /**
       * Add a required option which must have a value after parsing. This usually means
       * the option must be specified on the command line. (Otherwise the same as .option().)
       *
       * The `flags` string contains the short and/or long flags, separated by comma, a pipe or space.
       *
       * @param {string} flags
       * @param {string} [description]
       * @param {(Function|*)} [parseArg] - custom option processing function or default value
       * @param {*} [defaultValue]
       * @return {Command} `this` command for chaining
       */
      requiredOption(flags, description, parseArg, defaultValue) {
        return this._optionEx(
          { mandatory: true },
          flags,
          description,
          parseArg,
          defaultValue
        );
      }
      /**
       * Alter parsing of short flags with optional values.
       *
       * @example
       * // for `.option('-f,--flag [value]'):
       * program.combineFlagAndOptionalValue(true);  // `-f80` is treated like `--flag=80`, this is the default behaviour
       * program.combineFlagAndOptionalValue(false) // `-fb` is treated like `-f -b`
       *
       * @param {boolean} [combine] - if `true` or omitted, an optional value can be specified directly after the flag.
       * @return {Command} `this` command for chaining
       */
      combineFlagAndOptionalValue(combine2 = true) {
        this._combineFlagAndOptionalValue = !!combine2;
        return this;
      }
      /**
       * Allow unknown options on the command line.
       *
       * @param {boolean} [allowUnknown] - if `true` or omitted, no error will be thrown for unknown options.
       * @return {Command} `this` command for chaining
       */
      allowUnknownOption(allowUnknown = true) {
        this._allowUnknownOption = !!allowUnknown;
        return this;
      }
      /**
       * Allow excess command-arguments on the command line. Pass false to make excess arguments an error.
       *
       * @param {boolean} [allowExcess] - if `true` or omitted, no error will be thrown for excess arguments.
       * @return {Command} `this` command for chaining
       */
      allowExcessArguments(allowExcess = true) {
        this._allowExcessArguments = !!allowExcess;
        return this;
      }
      /**
       * Enable positional options. Positional means global options are specified before subcommands which lets
       * subcommands reuse the same option names, and also enables subcommands to turn on passThroughOptions.
       * The default behaviour is non-positional and global options may appear anywhere on the command line.
       *
       * @param {boolean} [positional]
       * @return {Command} `this` command for chaining
       */
      enablePositionalOptions(positional = true) {
        this._enablePositionalOptions = !!positional;
        return this;
      }
      /**
       * Pass through options that come after command-arguments rather than treat them as command-options,
       * so actual command-options come before command-arguments. Turning this on for a subcommand requires
       * positional options to have been enabled on the program (parent commands).
       * The default behaviour is non-positional and options may appear before or after command-arguments.
       *
       * @param {boolean} [passThrough] for unknown options.
       * @return {Command} `this` command for chaining
       */
      passThroughOptions(passThrough = true) {
        this._passThroughOptions = !!passThrough;
        this._checkForBrokenPassThrough();
        return this;
      }
      /**
       * @private
       */
      _checkForBrokenPassThrough() {
        if (this.parent && this._passThroughOptions && !this.parent._enablePositionalOptions) {
          throw new Error(
            `passThroughOptions cannot be used for '${this._name}' without turning on enablePositionalOptions for parent command(s)`
          );
        }
      }
      /**
       * Whether to store option values as properties on command object,
       * or store separately (specify false). In both cases the option values can be accessed using .opts().
       *
       * @param {boolean} [storeAsProperties=true]
       * @return {Command} `this` command for chaining
       */
      storeOptionsAsProperties(storeAsProperties = true) {
        if (this.options.length) {
          throw new Error("call .storeOptionsAsProperties() before adding options");
        }
        if (Object.keys(this._optionValues).length) {
          throw new Error(
            "call .storeOptionsAsProperties() before setting option values"
          );
        }
        this._storeOptionsAsProperties = !!storeAsProperties;
        return this;
      }
      /**
       * Retrieve option value.
       *
       * @param {string} key
       * @return {object} value
       */
      getOptionValue(key) {
        if (this._storeOptionsAsProperties) {
          return this[key];
        }
        return this._optionValues[key];
      }
      /**
       * Store option value.
       *
       * @param {string} key
       * @param {object} value
       * @return {Command} `this` command for chaining
       */
      setOptionValue(key, value) {
        return this.setOptionValueWithSource(key, value, void 0);
      }
      /**
       * Store option value and where the value came from.
       *
       * @param {string} key
       * @param {object} value
       * @param {string} source - expected values are default/config/env/cli/implied
       * @return {Command} `this` command for chaining
       */
      setOptionValueWithSource(key, value, source) {
        if (this._storeOptionsAsProperties) {
          this[key] = value;
        } else {
          this._optionValues[key] = value;
        }
        this._optionValueSources[key] = source;
        return this;
      }
      /**
       * Get source of option value.
       * Expected values are default | config | env | cli | implied
       *
       * @param {string} key
       * @return {string}
       */
      getOptionValueSource(key) {
        return this._optionValueSources[key];
      }
      /**
       * Get source of option value. See also .optsWithGlobals().
       * Expected values are default | config | env | cli | implied
       *
       * @param {string} key
       * @return {string}
       */
      getOptionValueSourceWithGlobals(key) {
        let source;
        this._getCommandAndAncestors().forEach((cmd) => {
          if (cmd.getOptionValueSource(key) !== void 0) {
            source = cmd.getOptionValueSource(key);
          }
        });
        return source;
      }
      /**
       * Get user arguments from implied or explicit arguments.
       * Side-effects: set _scriptPath if args included script. Used for default program name, and subcommand searches.
       *
       * @private
       */
      _prepareUserArgs(argv, parseOptions) {
        if (argv !== void 0 && !Array.isArray(argv)) {
          throw new Error("first parameter to parse must be array or undefined");
        }
        parseOptions = parseOptions || {};
        if (argv === void 0 && parseOptions.from === void 0) {
          if (process2.versions?.electron) {
            parseOptions.from = "electron";
          }
          const execArgv = process2.execArgv ?? [];
          if (execArgv.includes("-e") || execArgv.includes("--eval") || execArgv.includes("-p") || execArgv.includes("--print")) {
            parseOptions.from = "eval";
          }
        }
        if (argv === void 0) {
          argv = process2.argv;
        }
        this.rawArgs = argv.slice();
        let userArgs;
        switch (parseOptions.from) {
          case void 0:
          case "node":
            this._scriptPath = argv[1];
            userArgs = argv.slice(2);
            break;
          case "electron":
            if (process2.defaultApp) {
              this._scriptPath = argv[1];
              userArgs = argv.slice(2);
            } else {
              userArgs = argv.slice(1);
            }
            break;
          case "user":
            userArgs = argv.slice(0);
            break;
          case "eval":
            userArgs = argv.slice(1);
            break;
          default:
            throw new Error(
              `unexpected parse option { from: '${parseOptions.from}' }`
            );
        }
        if (!this._name && this._scriptPath)
          this.nameFromFilename(this._scriptPath);
        this._name = this._name || "program";
        return userArgs;
      }
      /**
       * Parse `argv`, setting options and invoking commands when defined.
       *
       * Use parseAsync instead of parse if any of your action handlers are async.
       *
       * Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
       *
       * Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
       * - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
       * - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
       * - `'user'`: just user arguments
       *
       * @example
       * program.parse(); // parse process.argv and auto-detect electron and special node flags
       * program.parse(process.argv); // assume argv[0] is app and argv[1] is script
       * program.parse(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
       *
       * @param {string[]} [argv] - optional, defaults to process.argv
       * @param {object} [parseOptions] - optionally specify style of options with from: node/user/electron
       * @param {string} [parseOptions.from] - where the args are from: 'node', 'user', 'electron'
       * @return {Command} `this` command for chaining
       */
      parse(argv, parseOptions) {
        this._prepareForParse();
        const userArgs = this._prepareUserArgs(argv, parseOptions);
        this._parseCommand([], userArgs);
        return this;
      }
      /**
       * Parse `argv`, setting options and invoking commands when defined.
       *
       * Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
       *
       * Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
       * - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
       * - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
       * - `'user'`: just user arguments
       *
       * @example
       * await program.parseAsync(); // parse process.argv and auto-detect electron and special node flags
       * await program.parseAsync(process.argv); // assume argv[0] is app and argv[1] is script
       * await program.parseAsync(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
       *
       * @param {string[]} [argv]
       * @param {object} [parseOptions]
       * @param {string} parseOptions.from - where the args are from: 'node', 'user', 'electron'
       * @return {Promise}
       */
      async parseAsync(argv, parseOptions) {
        this._prepareForParse();
        const userArgs = this._prepareUserArgs(argv, parseOptions);
        await this._parseCommand([], userArgs);
        return this;
      }
      _prepareForParse() {
        if (this._savedState === null) {
          this.saveStateBeforeParse();
        } else {
          this.restoreStateBeforeParse();
        }
      }
      /**
       * Called the first time parse is called to save state and allow a restore before subsequent calls to parse.
       * Not usually called directly, but available for subclasses to save their custom state.
       *
       * This is called in a lazy way. Only commands used in parsing chain will have state saved.
       */
      saveStateBeforeParse() {
        this._savedState = {
          // name is stable if supplied by author, but may be unspecified for root command and deduced during parsing
          _name: this._name,
          // option values before parse have default values (including false for negated options)
          // shallow clones
          _optionValues: { ...this._optionValues },
          _optionValueSources: { ...this._optionValueSources }
        };
      }
      /**
       * Restore state before parse for calls after the first.
       * Not usually called directly, but available for subclasses to save their custom state.
       *
       * This is called in a lazy way. Only commands used in parsing chain will have state restored.
       */
      restoreStateBeforeParse() {
        if (this._storeOptionsAsProperties)
          throw new Error(`Can not call parse again when storeOptionsAsProperties is true.
- either make a new Command for each call to parse, or stop storing options as properties`);
        this._name = this._savedState._name;
        this._scriptPath = null;
        this.rawArgs = [];
        this._optionValues = { ...this._savedState._optionValues };
        this._optionValueSources = { ...this._savedState._optionValueSources };
        this.args = [];
        this.processedArgs = [];
      }
      /**
       * Throw if expected executable is missing. Add lots of help for author.
       *
       * @param {string} executableFile
       * @param {string} executableDir
       * @param {string} subcommandName
       */
      _checkForMissingExecutable(executableFile, executableDir, subcommandName) {
        if (fs13.existsSync(executableFile)) return;
        const executableDirMessage = executableDir ? `searched for local subcommand relative to directory '${executableDir}'` : "no directory for search for local subcommand, use .executableDir() to supply a custom directory";
        const executableMissing = `'${executableFile}' does not exist
 - if '${subcommandName}' is not meant to be an executable command, remove description parameter from '.command()' and use '.description()' instead
 - if the default executable name is not suitable, use the executableFile option to supply a custom name or path
 - ${executableDirMessage}`;
        throw new Error(executableMissing);
      }
      /**
       * Execute a sub-command executable.
       *
       * @private
       */
      _executeSubCommand(subcommand, args) {
        args = args.slice();
        let launchWithNode = false;
        const sourceExt = [".js", ".ts", ".tsx", ".mjs", ".cjs"];
        function findFile(baseDir, baseName) {
          const localBin = path46.resolve(baseDir, baseName);
          if (fs13.existsSync(localBin)) return localBin;
          if (sourceExt.includes(path46.extname(baseName))) return void 0;
          const foundExt = sourceExt.find(
            (ext) => fs13.existsSync(`${localBin}${ext}`)
          );
          if (foundExt) return `${localBin}${foundExt}`;
          return void 0;
        }
        this._checkForMissingMandatoryOptions();
        this._checkForConflictingOptions();
        let executableFile = subcommand._executableFile || `${this._name}-${subcommand._name}`;
        let executableDir = this._executableDir || "";
        if (this._scriptPath) {
          let resolvedScriptPath;
          try {
            resolvedScriptPath = fs13.realpathSync(this._scriptPath);
          } catch {
            resolvedScriptPath = this._scriptPath;
          }
          executableDir = path46.resolve(
            path46.dirname(resolvedScriptPath),
            executableDir
          );
        }
        if (executableDir) {
          let localFile = findFile(executableDir, executableFile);
          if (!localFile && !subcommand._executableFile && this._scriptPath) {
            const legacyName = path46.basename(
              this._scriptPath,
              path46.extname(this._scriptPath)
            );
            if (legacyName !== this._name) {
              localFile = findFile(
                executableDir,
                `${legacyName}-${subcommand._name}`
              );
            }
          }
          executableFile = localFile || executableFile;
        }
        launchWithNode = sourceExt.includes(path46.extname(executableFile));
        let proc;
        if (process2.platform !== "win32") {
          if (launchWithNode) {
            args.unshift(executableFile);
            args = incrementNodeInspectorPort(process2.execArgv).concat(args);
            proc = childProcess.spawn(process2.argv[0], args, { stdio: "inherit" });
          } else {
            proc = childProcess.spawn(executableFile, args, { stdio: "inherit" });
          }
        } else {
          this._checkForMissingExecutable(
            executableFile,
            executableDir,
            subcommand._name
          );
          args.unshift(executableFile);
          args = incrementNodeInspectorPort(process2.execArgv).concat(args);
          proc = childProcess.spawn(process2.execPath, args, { stdio: "inherit" });
        }
        if (!proc.killed) {
          const signals = ["SIGUSR1", "SIGUSR2", "SIGTERM", "SIGINT", "SIGHUP"];
          signals.forEach((signal) => {
            process2.on(signal, () => {
              if (proc.killed === false && proc.exitCode === null) {
                proc.kill(signal);
              }
            });
          });
        }
        const exitCallback = this._exitCallback;
        proc.on("close", (code) => {
          code = code ?? 1;
          if (!exitCallback) {
            process2.exit(code);
          } else {
            exitCallback(
              new CommanderError2(
                code,
                "commander.executeSubCommandAsync",
                "(close)"
              )
            );
          }
        });
        proc.on("error", (err) => {
          if (err.code === "ENOENT") {
            this._checkForMissingExecutable(
              executableFile,
              executableDir,
              subcommand._name
            );
          } else if (err.code === "EACCES") {
            throw new Error(`'${executableFile}' not executable`);
          }
          if (!exitCallback) {
            process2.exit(1);
          } else {
            const wrappedError = new CommanderError2(
              1,
              "commander.executeSubCommandAsync",
              "(error)"
            );
            wrappedError.nestedError = err;
            exitCallback(wrappedError);
          }
        });
        this.runningCommand = proc;
      }
      /**
       * @private
       */
      _dispatchSubcommand(commandName, operands, unknown) {
        const subCommand = this._findCommand(commandName);
        if (!subCommand) this.help({ error: true });
        subCommand._prepareForParse();
        let promiseChain;
        promiseChain = this._chainOrCallSubCommandHook(
          promiseChain,
          subCommand,
          "preSubcommand"
        );
        promiseChain = this._chainOrCall(promiseChain, () => {
          if (subCommand._executableHandler) {
            this._executeSubCommand(subCommand, operands.concat(unknown));
          } else {
            return subCommand._parseCommand(operands, unknown);
          }
        });
        return promiseChain;
      }
      /**
       * Invoke help directly if possible, or dispatch if necessary.
       * e.g. help foo
       *
       * @private
       */
      _dispatchHelpCommand(subcommandName) {
        if (!subcommandName) {
          this.help();
        }
        const subCommand = this._findCommand(subcommandName);
        if (subCommand && !subCommand._executableHandler) {
          subCommand.help();
        }
        return this._dispatchSubcommand(
          subcommandName,
          [],
          [this._getHelpOption()?.long ?? this._getHelpOption()?.short ?? "--help"]
        );
      }
      /**
       * Check this.args against expected this.registeredArguments.
       *
       * @private
       */
      _checkNumberOfArguments() {
        this.registeredArguments.forEach((arg, i) => {
          if (arg.required && this.args[i] == null) {
            this.missingArgument(arg.name());
          }
        });
        if (this.registeredArguments.length > 0 && this.registeredArguments[this.registeredArguments.length - 1].variadic) {
          return;
        }
        if (this.args.length > this.registeredArguments.length) {
          this._excessArguments(this.args);
        }
      }
      /**
       * Process this.args using this.registeredArguments and save as this.processedArgs!
       *
       * @private
       */
      _processArguments() {
        const myParseArg = (argument, value, previous) => {
          let parsedValue = value;
          if (value !== null && argument.parseArg) {
            const invalidValueMessage = `error: command-argument value '${value}' is invalid for argument '${argument.name()}'.`;
            parsedValue = this._callParseArg(
              argument,
              value,
              previous,
              invalidValueMessage
            );
          }
          return parsedValue;
        };
        this._checkNumberOfArguments();
        const processedArgs = [];
        this.registeredArguments.forEach((declaredArg, index) => {
          let value = declaredArg.defaultValue;
          if (declaredArg.variadic) {
            if (index < this.args.length) {
              value = this.args.slice(index);
              if (declaredArg.parseArg) {
                value = value.reduce((processed2, v) => {
                  return myParseArg(declaredArg, v, processed2);
                }, declaredArg.defaultValue);
              }
            } else if (value === void 0) {
              value = [];
            }
          } else if (index < this.args.length) {
            value = this.args[index];
            if (declaredArg.parseArg) {
              value = myParseArg(declaredArg, value, declaredArg.defaultValue);
            }
          }
          processedArgs[index] = value;
        });
        this.processedArgs = processedArgs;
      }
      /**
       * Once we have a promise we chain, but call synchronously until then.
       *
       * @param {(Promise|undefined)} promise
       * @param {Function} fn
       * @return {(Promise|undefined)}
       * @private
       */
      _chainOrCall(promise, fn) {
        if (promise?.then && typeof promise.then === "function") {
          return promise.then(() => fn());
        }
        return fn();
      }
      /**
       *
       * @param {(Promise|undefined)} promise
       * @param {string} event
       * @return {(Promise|undefined)}
       * @private
       */
      _chainOrCallHooks(promise, event) {
        let result = promise;
        const hooks = [];
        this._getCommandAndAncestors().reverse().filter((cmd) => cmd._lifeCycleHooks[event] !== void 0).forEach((hookedCommand) => {
          hookedCommand._lifeCycleHooks[event].forEach((callback) => {
            hooks.push({ hookedCommand, callback });
          });
        });
        if (event === "postAction") {
          hooks.reverse();
        }
        hooks.forEach((hookDetail) => {
          result = this._chainOrCall(result, () => {
            return hookDetail.callback(hookDetail.hookedCommand, this);
          });
        });
        return result;
      }
      /**
       *
       * @param {(Promise|undefined)} promise
       * @param {Command} subCommand
       * @param {string} event
       * @return {(Promise|undefined)}
       * @private
       */
      _chainOrCallSubCommandHook(promise, subCommand, event) {
        let result = promise;
        if (this._lifeCycleHooks[event] !== void 0) {
          this._lifeCycleHooks[event].forEach((hook) => {
            result = this._chainOrCall(result, () => {
              return hook(this, subCommand);
            });
          });
        }
        return result;
      }
      /**
       * Process arguments in context of this command.
       * Returns action result, in case it is a promise.
       *
       * @private
       */
      _parseCommand(operands, unknown) {
        const parsed2 = this.parseOptions(unknown);
        this._parseOptionsEnv();
        this._parseOptionsImplied();
        operands = operands.concat(parsed2.operands);
        unknown = parsed2.unknown;
        this.args = operands.concat(unknown);
        if (operands && this._findCommand(operands[0])) {
          return this._dispatchSubcommand(operands[0], operands.slice(1), unknown);
        }
        if (this._getHelpCommand() && operands[0] === this._getHelpCommand().name()) {
          return this._dispatchHelpCommand(operands[1]);
        }
        if (this._defaultCommandName) {
          this._outputHelpIfRequested(unknown);
          return this._dispatchSubcommand(
            this._defaultCommandName,
            operands,
            unknown
          );
        }
        if (this.commands.length && this.args.length === 0 && !this._actionHandler && !this._defaultCommandName) {
          this.help({ error: true });
        }
        this._outputHelpIfRequested(parsed2.unknown);
        this._checkForMissingMandatoryOptions();
        this._checkForConflictingOptions();
        const checkForUnknownOptions = () => {
          if (parsed2.unknown.length > 0) {
            this.unknownOption(parsed2.unknown[0]);
          }
        };
        const commandEvent = `command:${this.name()}`;
        if (this._actionHandler) {
          checkForUnknownOptions();
          this._processArguments();
          let promiseChain;
          promiseChain = this._chainOrCallHooks(promiseChain, "preAction");
          promiseChain = this._chainOrCall(
            promiseChain,
            () => this._actionHandler(this.processedArgs)
          );
          if (this.parent) {
            promiseChain = this._chainOrCall(promiseChain, () => {
              this.parent.emit(commandEvent, operands, unknown);
            });
          }
          promiseChain = this._chainOrCallHooks(promiseChain, "postAction");
          return promiseChain;
        }
        if (this.parent?.listenerCount(commandEvent)) {
          checkForUnknownOptions();
          this._processArguments();
          this.parent.emit(commandEvent, operands, unknown);
        } else if (operands.length) {
          if (this._findCommand("*")) {
            return this._dispatchSubcommand("*", operands, unknown);
          }
          if (this.listenerCount("command:*")) {
            this.emit("command:*", operands, unknown);
          } else if (this.commands.length) {
            this.unknownCommand();
          } else {
            checkForUnknownOptions();
            this._processArguments();
          }
        } else if (this.commands.length) {
          checkForUnknownOptions();
          this.help({ error: true });
        } else {
          checkForUnknownOptions();
          this._processArguments();
        }
      }
      /**
       * Find matching command.
       *
       * @private
       * @return {Command | undefined}
       */
      _findCommand(name) {
        if (!name) return void 0;
        return this.commands.find(
          (cmd) => cmd._name === name || cmd._aliases.includes(name)
        );
      }
      /**
       * Return an option matching `arg` if any.
       *
       * @param {string} arg
       * @return {Option}
       * @package
       */
      _findOption(arg) {
        return this.options.find((option) => option.is(arg));
      }
      /**
       * Display an error message if a mandatory option does not have a value.
       * Called after checking for help flags in leaf subcommand.
       *
       * @private
       */
      _checkForMissingMandatoryOptions() {
        this._getCommandAndAncestors().forEach((cmd) => {
          cmd.options.forEach((anOption) => {
            if (anOption.mandatory && cmd.getOptionValue(anOption.attributeName()) === void 0) {
              cmd.missingMandatoryOptionValue(anOption);
            }
          });
        });
      }
      /**
       * Display an error message if conflicting options are used together in this.
       *
       * @private
       */
      _checkForConflictingLocalOptions() {
        const definedNonDefaultOptions = this.options.filter((option) => {
          const optionKey = option.attributeName();
          if (this.getOptionValue(optionKey) === void 0) {
            return false;
          }
          return this.getOptionValueSource(optionKey) !== "default";
        });
        const optionsWithConflicting = definedNonDefaultOptions.filter(
          (option) => option.conflictsWith.length > 0
        );
        optionsWithConflicting.forEach((option) => {
          const conflictingAndDefined = definedNonDefaultOptions.find(
            (defined) => option.conflictsWith.includes(defined.attributeName())
          );
          if (conflictingAndDefined) {
            this._conflictingOption(option, conflictingAndDefined);
          }
        });
      }
      /**
       * Display an error message if conflicting options are used together.
       * Called after checking for help flags in leaf subcommand.
       *
       * @private
       */
      _checkForConflictingOptions() {
        this._getCommandAndAncestors().forEach((cmd) => {
          cmd._checkForConflictingLocalOptions();
        });
      }
      /**
       * Parse options from `argv` removing known options,
       * and return argv split into operands and unknown arguments.
       *
       * Side effects: modifies command by storing options. Does not reset state if called again.
       *
       * Examples:
       *
       *     argv => operands, unknown
       *     --known kkk op => [op], []
       *     op --known kkk => [op], []
       *     sub --unknown uuu op => [sub], [--unknown uuu op]
       *     sub -- --unknown uuu op => [sub --unknown uuu op], []
       *
       * @param {string[]} args
       * @return {{operands: string[], unknown: string[]}}
       */
      parseOptions(args) {
        const operands = [];
        const unknown = [];
        let dest = operands;
        function maybeOption(arg) {
          return arg.length > 1 && arg[0] === "-";
        }
        const negativeNumberArg = (arg) => {
          if (!/^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(arg)) return false;
          return !this._getCommandAndAncestors().some(
            (cmd) => cmd.options.map((opt) => opt.short).some((short) => /^-\d$/.test(short))
          );
        };
        let activeVariadicOption = null;
        let activeGroup = null;
        let i = 0;
        while (i < args.length || activeGroup) {
          const arg = activeGroup ?? args[i++];
          activeGroup = null;
          if (arg === "--") {
            if (dest === unknown) dest.push(arg);
            dest.push(...args.slice(i));
            break;
          }
          if (activeVariadicOption && (!maybeOption(arg) || negativeNumberArg(arg))) {
            this.emit(`option:${activeVariadicOption.name()}`, arg);
            continue;
          }
          activeVariadicOption = null;
          if (maybeOption(arg)) {
            const option = this._findOption(arg);
            if (option) {
              if (option.required) {
                const value = args[i++];
                if (value === void 0) this.optionMissingArgument(option);
                this.emit(`option:${option.name()}`, value);
              } else if (option.optional) {
                let value = null;
                if (i < args.length && (!maybeOption(args[i]) || negativeNumberArg(args[i]))) {
                  value = args[i++];
                }
                this.emit(`option:${option.name()}`, value);
              } else {
                this.emit(`option:${option.name()}`);
              }
              activeVariadicOption = option.variadic ? option : null;
              continue;
            }
          }
          if (arg.length > 2 && arg[0] === "-" && arg[1] !== "-") {
            const option = this._findOption(`-${arg[1]}`);
            if (option) {
              if (option.required || option.optional && this._combineFlagAndOptionalValue) {
                this.emit(`option:${option.name()}`, arg.slice(2));
              } else {
                this.emit(`option:${option.name()}`);
                activeGroup = `-${arg.slice(2)}`;
              }
              continue;
            }
          }
          if (/^--[^=]+=/.test(arg)) {
            const index = arg.indexOf("=");
            const option = this._findOption(arg.slice(0, index));
            if (option && (option.required || option.optional)) {
              this.emit(`option:${option.name()}`, arg.slice(index + 1));
              continue;
            }
          }
          if (dest === operands && maybeOption(arg) && !(this.commands.length === 0 && negativeNumberArg(arg))) {
            dest = unknown;
          }
          if ((this._enablePositionalOptions || this._passThroughOptions) && operands.length === 0 && unknown.length === 0) {
            if (this._findCommand(arg)) {
              operands.push(arg);
              unknown.push(...args.slice(i));
              break;
            } else if (this._getHelpCommand() && arg === this._getHelpCommand().name()) {
              operands.push(arg, ...args.slice(i));
              break;
            } else if (this._defaultCommandName) {
              unknown.push(arg, ...args.slice(i));
              break;
            }
          }
          if (this._passThroughOptions) {
            dest.push(arg, ...args.slice(i));
            break;
          }
          dest.push(arg);
        }
        return { operands, unknown };
      }
      /**
       * Return an object containing local option values as key-value pairs.
       *
       * @return {object}
       */
      opts() {
        if (this._storeOptionsAsProperties) {
          const result = {};
          const len = this.options.length;
          for (let i = 0; i < len; i++) {
            const key = this.options[i].attributeName();
            result[key] = key === this._versionOptionName ? this._version : this[key];
          }
          return result;
        }
        return this._optionValues;
      }
      /**
       * Return an object containing merged local and global option values as key-value pairs.
       *
       * @return {object}
       */
      optsWithGlobals() {
        return this._getCommandAndAncestors().reduce(
          (combinedOptions, cmd) => Object.assign(combinedOptions, cmd.opts()),
          {}
        );
      }
      /**
       * Display error message and exit (or call exitOverride).
       *
       * @param {string} message
       * @param {object} [errorOptions]
       * @param {string} [errorOptions.code] - an id string representing the error
       * @param {number} [errorOptions.exitCode] - used with process.exit
       */
      error(message, errorOptions) {
        this._outputConfiguration.outputError(
          `${message}
`,
          this._outputConfiguration.writeErr
        );
        if (typeof this._showHelpAfterError === "string") {
          this._outputConfiguration.writeErr(`${this._showHelpAfterError}
`);
        } else if (this._showHelpAfterError) {
          this._outputConfiguration.writeErr("\n");
          this.outputHelp({ error: true });
        }
        const config = errorOptions || {};
        const exitCode = config.exitCode || 1;
        const code = config.code || "commander.error";
        this._exit(exitCode, code, message);
      }
      /**
       * Apply any option related environment variables, if option does
       * not have a value from cli or client code.
       *
       * @private
       */
      _parseOptionsEnv() {
        this.options.forEach((option) => {
          if (option.envVar && option.envVar in process2.env) {
            const optionKey = option.attributeName();
            if (this.getOptionValue(optionKey) === void 0 || ["default", "config", "env"].includes(
              this.getOptionValueSource(optionKey)
            )) {
              if (option.required || option.optional) {
                this.emit(`optionEnv:${option.name()}`, process2.env[option.envVar]);
              } else {
                this.emit(`optionEnv:${option.name()}`);
              }
            }
          }
        });
      }
      /**
       * Apply any implied option values, if option is undefined or default value.
       *
       * @private
       */
      _parseOptionsImplied() {
        const dualHelper = new DualOptions(this.options);
        const hasCustomOptionValue = (optionKey) => {
          return this.getOptionValue(optionKey) !== void 0 && !["default", "implied"].includes(this.getOptionValueSource(optionKey));
        };
        this.options.filter(
          (option) => option.implied !== void 0 && hasCustomOptionValue(option.attributeName()) && dualHelper.valueFromOption(
            this.getOptionValue(option.attributeName()),
            option
          )
        ).forEach((option) => {
          Object.keys(option.implied).filter((impliedKey) => !hasCustomOptionValue(impliedKey)).forEach((impliedKey) => {
            this.setOptionValueWithSource(
              impliedKey,
              option.implied[impliedKey],
              "implied"
            );
          });
        });
      }
      /**
       * Argument `name` is missing.
       *
       * @param {string} name
       * @private
       */
      missingArgument(name) {
        const message = `error: missing required argument '${name}'`;
        this.error(message, { code: "commander.missingArgument" });
      }
      /**
       * `Option` is missing an argument.
       *
       * @param {Option} option
       * @private
       */
      optionMissingArgument(option) {
        const message = `error: option '${option.flags}' argument missing`;
        this.error(message, { code: "commander.optionMissingArgument" });
      }
      /**
       * `Option` does not have a value, and is a mandatory option.
       *
       * @param {Option} option
       * @private
       */
      missingMandatoryOptionValue(option) {
        const message = `error: required option '${option.flags}' not specified`;
        this.error(message, { code: "commander.missingMandatoryOptionValue" });
      }
      /**
       * `Option` conflicts with another option.
       *
       * @param {Option} option
       * @param {Option} conflictingOption
       * @private
       */
      _conflictingOption(option, conflictingOption) {
        const findBestOptionFromValue = (option2) => {
          const optionKey = option2.attributeName();
          const optionValue = this.getOptionValue(optionKey);
          const negativeOption = this.options.find(
            (target2) => target2.negate && optionKey === target2.attributeName()
          );
          const positiveOption = this.options.find(
            (target2) => !target2.negate && optionKey === target2.attributeName()
          );
          if (negativeOption && (negativeOption.presetArg === void 0 && optionValue === false || negativeOption.presetArg !== void 0 && optionValue === negativeOption.presetArg)) {
            return negativeOption;
          }
          return positiveOption || option2;
        };
        const getErrorMessage = (option2) => {
          const bestOption = findBestOptionFromValue(option2);
          const optionKey = bestOption.attributeName();
          const source = this.getOptionValueSource(optionKey);
          if (source === "env") {
            return `environment variable '${bestOption.envVar}'`;
          }
          return `option '${bestOption.flags}'`;
        };
        const message = `error: ${getErrorMessage(option)} cannot be used with ${getErrorMessage(conflictingOption)}`;
        this.error(message, { code: "commander.conflictingOption" });
      }
      /**
       * Unknown option `flag`.
       *
       * @param {string} flag
       * @private
       */
      unknownOption(flag3) {
        if (this._allowUnknownOption) return;
        let suggestion = "";
        if (flag3.startsWith("--") && this._showSuggestionAfterError) {
          let candidateFlags = [];
          let command = this;
          do {
            const moreFlags = command.createHelp().visibleOptions(command).filter((option) => option.long).map((option) => option.long);
            candidateFlags = candidateFlags.concat(moreFlags);
            command = command.parent;
          } while (command && !command._enablePositionalOptions);
          suggestion = suggestSimilar(flag3, candidateFlags);
        }
        const message = `error: unknown option '${flag3}'${suggestion}`;
        this.error(message, { code: "commander.unknownOption" });
      }
      /**
       * Excess arguments, more than expected.
       *
       * @param {string[]} receivedArgs
       * @private
       */
      _excessArguments(receivedArgs) {
        if (this._allowExcessArguments) return;
        const expected = this.registeredArguments.length;
        const s = expected === 1 ? "" : "s";
        const forSubcommand = this.parent ? ` for '${this.name()}'` : "";
        const message = `error: too many arguments${forSubcommand}. Expected ${expected} argument${s} but got ${receivedArgs.length}.`;
        this.error(message, { code: "commander.excessArguments" });
      }
      /**
       * Unknown command.
       *
       * @private
       */
      unknownCommand() {
        const unknownName = this.args[0];
        let suggestion = "";
        if (this._showSuggestionAfterError) {
          const candidateNames = [];
          this.createHelp().visibleCommands(this).forEach((command) => {
            candidateNames.push(command.name());
            if (command.alias()) candidateNames.push(command.alias());
          });
          suggestion = suggestSimilar(unknownName, candidateNames);
        }
        const message = `error: unknown command '${unknownName}'${suggestion}`;
        this.error(message, { code: "commander.unknownCommand" });
      }
      /**
       * Get or set the program version.
       *
       * This method auto-registers the "-V, --version" option which will print the version number.
       *
       * You can optionally supply the flags and description to override the defaults.
       *
       * @param {string} [str]
       * @param {string} [flags]
       * @param {string} [description]
       * @return {(this | string | undefined)} `this` command for chaining, or version string if no arguments
       */
      version(str, flags, description) {
        if (str === void 0) return this._version;
        this._version = str;
        flags = flags || "-V, --version";
        description = description || "output the version number";
        const versionOption = this.createOption(flags, description);
        this._versionOptionName = versionOption.attributeName();
        this._registerOption(versionOption);
        this.on("option:" + versionOption.name(), () => {
          this._outputConfiguration.writeOut(`${str}
`);
          this._exit(0, "commander.version", str);
        });
        return this;
      }
      /**
       * Set the description.
       *
       * @param {string} [str]
       * @param {object} [argsDescription]
       * @return {(string|Command)}
       */
      description(str, argsDescription) {
        if (str === void 0 && argsDescription === void 0)
          return this._description;
        this._description = str;
        if (argsDescription) {
          this._argsDescription = argsDescription;
        }
        return this;
      }
      /**
       * Set the summary. Used when listed as subcommand of parent.
       *
       * @param {string} [str]
       * @return {(string|Command)}
       */
      summary(str) {
        if (str === void 0) return this._summary;
        this._summary = str;
        return this;
      }
      /**
       * Set an alias for the command.
       *
       * You may call more than once to add multiple aliases. Only the first alias is shown in the auto-generated help.
       *
       * @param {string} [alias]
       * @return {(string|Command)}
       */
      alias(alias) {
        if (alias === void 0) return this._aliases[0];
        let command = this;
        if (this.commands.length !== 0 && this.commands[this.commands.length - 1]._executableHandler) {
          command = this.commands[this.commands.length - 1];
        }
        if (alias === command._name)
          throw new Error("Command alias can't be the same as its name");
        const matchingCommand = this.parent?._findCommand(alias);
        if (matchingCommand) {
          const existingCmd = [matchingCommand.name()].concat(matchingCommand.aliases()).join("|");
          throw new Error(
            `cannot add alias '${alias}' to command '${this.name()}' as already have command '${existingCmd}'`
          );
        }
        command._aliases.push(alias);
        return this;
      }
      /**
       * Set aliases for the command.
       *
       * Only the first alias is shown in the auto-generated help.
       *
       * @param {string[]} [aliases]
       * @return {(string[]|Command)}
       */
      aliases(aliases) {
        if (aliases === void 0) return this._aliases;
        aliases.forEach((alias) => this.alias(alias));
        return this;
      }
      /**
       * Set / get the command usage `str`.
       *
       * @param {string} [str]
       * @return {(string|Command)}
       */
      usage(str) {
        if (str === void 0) {
          if (this._usage) return this._usage;
          const args = this.registeredArguments.map((arg) => {
            return humanReadableArgName(arg);
          });
          return [].concat(
            this.options.length || this._helpOption !== null ? "[options]" : [],
            this.commands.length ? "[command]" : [],
            this.registeredArguments.length ? args : []
          ).join(" ");
        }
        this._usage = str;
        return this;
      }
      /**
       * Get or set the name of the command.
       *
       * @param {string} [str]
       * @return {(string|Command)}
       */
      name(str) {
        if (str === void 0) return this._name;
        this._name = str;
        return this;
      }
      /**
       * Set/get the help group heading for this subcommand in parent command's help.
       *
       * @param {string} [heading]
       * @return {Command | string}
       */
      helpGroup(heading) {
        if (heading === void 0) return this._helpGroupHeading ?? "";
        this._helpGroupHeading = heading;
        return this;
      }
      /**
       * Set/get the default help group heading for subcommands added to this command.
       * (This does not override a group set directly on the subcommand using .helpGroup().)
       *
       * @example
       * program.commandsGroup('Development Commands:);
       * program.command('watch')...
       * program.command('lint')...
       * ...
       *
       * @param {string} [heading]
       * @returns {Command | string}
       */
      commandsGroup(heading) {
        if (heading === void 0) return this._defaultCommandGroup ?? "";
        this._defaultCommandGroup = heading;
        return this;
      }
      /**
       * Set/get the default help group heading for options added to this command.
       * (This does not override a group set directly on the option using .helpGroup().)
       *
       * @example
       * program
       *   .optionsGroup('Development Options:')
       *   .option('-d, --debug', 'output extra debugging')
       *   .option('-p, --profile', 'output profiling information')
       *
       * @param {string} [heading]
       * @returns {Command | string}
       */
      optionsGroup(heading) {
        if (heading === void 0) return this._defaultOptionGroup ?? "";
        this._defaultOptionGroup = heading;
        return this;
      }
      /**
       * @param {Option} option
       * @private
       */
      _initOptionGroup(option) {
        if (this._defaultOptionGroup && !option.helpGroupHeading)
          option.helpGroup(this._defaultOptionGroup);
      }
      /**
       * @param {Command} cmd
       * @private
       */
      _initCommandGroup(cmd) {
        if (this._defaultCommandGroup && !cmd.helpGroup())
          cmd.helpGroup(this._defaultCommandGroup);
      }
      /**
       * Set the name of the command from script filename, such as process.argv[1],
       * or require.main.filename, or __filename.
       *
       * (Used internally and public although not documented in README.)
       *
       * @example
       * program.nameFromFilename(require.main.filename);
       *
       * @param {string} filename
       * @return {Command}
       */
      nameFromFilename(filename) {
        this._name = path46.basename(filename, path46.extname(filename));
        return this;
      }
      /**
       * Get or set the directory for searching for executable subcommands of this command.
       *
       * @example
       * program.executableDir(__dirname);
       * // or
       * program.executableDir('subcommands');
       *
       * @param {string} [path]
       * @return {(string|null|Command)}
       */
      executableDir(path47) {
        if (path47 === void 0) return this._executableDir;
        this._executableDir = path47;
        return this;
      }
      /**
       * Return program help documentation.
       *
       * @param {{ error: boolean }} [contextOptions] - pass {error:true} to wrap for stderr instead of stdout
       * @return {string}
       */
      helpInformation(contextOptions) {
        const helper = this.createHelp();
        const context = this._getOutputContext(contextOptions);
        helper.prepareContext({
          error: context.error,
          helpWidth: context.helpWidth,
          outputHasColors: context.hasColors
        });
        const text3 = helper.formatHelp(this, helper);
        if (context.hasColors) return text3;
        return this._outputConfiguration.stripColor(text3);
      }
      /**
       * @typedef HelpContext
       * @type {object}
       * @property {boolean} error
       * @property {number} helpWidth
       * @property {boolean} hasColors
       * @property {function} write - includes stripColor if needed
       *
       * @returns {HelpContext}
       * @private
       */
      _getOutputContext(contextOptions) {
        contextOptions = contextOptions || {};
        const error = !!contextOptions.error;
        let baseWrite;
        let hasColors;
        let helpWidth;
        if (error) {
          baseWrite = (str) => this._outputConfiguration.writeErr(str);
          hasColors = this._outputConfiguration.getErrHasColors();
          helpWidth = this._outputConfiguration.getErrHelpWidth();
        } else {
          baseWrite = (str) => this._outputConfiguration.writeOut(str);
          hasColors = this._outputConfiguration.getOutHasColors();
          helpWidth = this._outputConfiguration.getOutHelpWidth();
        }
        const write = (str) => {
          if (!hasColors) str = this._outputConfiguration.stripColor(str);
          return baseWrite(str);
        };
        return { error, write, hasColors, helpWidth };
      }
      /**
       * Output help information for this command.
       *
       * Outputs built-in help, and custom text added using `.addHelpText()`.
       *
       * @param {{ error: boolean } | Function} [contextOptions] - pass {error:true} to write to stderr instead of stdout
       */
      outputHelp(contextOptions) {
        let deprecatedCallback;
        if (typeof contextOptions === "function") {
          deprecatedCallback = contextOptions;
          contextOptions = void 0;
        }
        const outputContext = this._getOutputContext(contextOptions);
        const eventContext = {
          error: outputContext.error,
          write: outputContext.write,
          command: this
        };
        this._getCommandAndAncestors().reverse().forEach((command) => command.emit("beforeAllHelp", eventContext));
        this.emit("beforeHelp", eventContext);
        let helpInformation = this.helpInformation({ error: outputContext.error });
        if (deprecatedCallback) {
          helpInformation = deprecatedCallback(helpInformation);
          if (typeof helpInformation !== "string" && !Buffer.isBuffer(helpInformation)) {
            throw new Error("outputHelp callback must return a string or a Buffer");
          }
        }
        outputContext.write(helpInformation);
        if (this._getHelpOption()?.long) {
          this.emit(this._getHelpOption().long);
        }
        this.emit("afterHelp", eventContext);
        this._getCommandAndAncestors().forEach(
          (command) => command.emit("afterAllHelp", eventContext)
        );
      }
      /**
       * You can pass in flags and a description to customise the built-in help option.
       * Pass in false to disable the built-in help option.
       *
       * @example
       * program.helpOption('-?, --help' 'show help'); // customise
       * program.helpOption(false); // disable
       *
       * @param {(string | boolean)} flags
       * @param {string} [description]
       * @return {Command} `this` command for chaining
       */
      helpOption(flags, description) {
        if (typeof flags === "boolean") {
          if (flags) {
            if (this._helpOption === null) this._helpOption = void 0;
            if (this._defaultOptionGroup) {
              this._initOptionGroup(this._getHelpOption());
            }
          } else {
            this._helpOption = null;
          }
          return this;
        }
        this._helpOption = this.createOption(
          flags ?? "-h, --help",
          description ?? "display help for command"
        );
        if (flags || description) this._initOptionGroup(this._helpOption);
        return this;
      }
      /**
       * Lazy create help option.
       * Returns null if has been disabled with .helpOption(false).
       *
       * @returns {(Option | null)} the help option
       * @package
       */
      _getHelpOption() {
        if (this._helpOption === void 0) {
          this.helpOption(void 0, void 0);
        }
        return this._helpOption;
      }
      /**
       * Supply your own option to use for the built-in help option.
       * This is an alternative to using helpOption() to customise the flags and description etc.
       *
       * @param {Option} option
       * @return {Command} `this` command for chaining
       */
      addHelpOption(option) {
        this._helpOption = option;
        this._initOptionGroup(option);
        return this;
      }
      /**
       * Output help information and exit.
       *
       * Outputs built-in help, and custom text added using `.addHelpText()`.
       *
       * @param {{ error: boolean }} [contextOptions] - pass {error:true} to write to stderr instead of stdout
       */
      help(contextOptions) {
        this.outputHelp(contextOptions);
        let exitCode = Number(process2.exitCode ?? 0);
        if (exitCode === 0 && contextOptions && typeof contextOptions !== "function" && contextOptions.error) {
          exitCode = 1;
        }
        this._exit(exitCode, "commander.help", "(outputHelp)");
      }
      /**
       * // Do a little typing to coordinate emit and listener for the help text events.
       * @typedef HelpTextEventContext
       * @type {object}
       * @property {boolean} error
       * @property {Command} command
       * @property {function} write
       */
      /**
       * Add additional text to be displayed with the built-in help.
       *
       * Position is 'before' or 'after' to affect just this command,
       * and 'beforeAll' or 'afterAll' to affect this command and all its subcommands.
       *
       * @param {string} position - before or after built-in help
       * @param {(string | Function)} text - string to add, or a function returning a string
       * @return {Command} `this` command for chaining
       */
      addHelpText(position2, text3) {
        const allowedValues = ["beforeAll", "before", "after", "afterAll"];
        if (!allowedValues.includes(position2)) {
          throw new Error(`Unexpected value for position to addHelpText.
Expecting one of '${allowedValues.join("', '")}'`);
        }
        const helpEvent = `${position2}Help`;
        this.on(helpEvent, (context) => {
          let helpStr;
          if (typeof text3 === "function") {
            helpStr = text3({ error: context.error, command: context.command });
          } else {
            helpStr = text3;
          }
          if (helpStr) {
            context.write(`${helpStr}
`);
          }
        });
        return this;
      }
      /**
       * Output help information if help flags specified
       *
       * @param {Array} args - array of options to search for help flags
       * @private
       */
      _outputHelpIfRequested(args) {
        const helpOption = this._getHelpOption();
        const helpRequested = helpOption && args.find((arg) => helpOption.is(arg));
        if (helpRequested) {
          this.outputHelp();
          this._exit(0, "commander.helpDisplayed", "(outputHelp)");
        }
      }
    };
    function incrementNodeInspectorPort(args) {
      return args.map((arg) => {
        if (!arg.startsWith("--inspect")) {
          return arg;
        }
        let debugOption;
        let debugHost = "127.0.0.1";
        let debugPort = "9229";
        let match;
        if ((match = arg.match(/^(--inspect(-brk)?)$/)) !== null) {
          debugOption = match[1];
        } else if ((match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+)$/)) !== null) {
          debugOption = match[1];
          if (/^\d+$/.test(match[3])) {
            debugPort = match[3];
          } else {
            debugHost = match[3];
          }
        } else if ((match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+):(\d+)$/)) !== null) {
          debugOption = match[1];
          debugHost = match[3];
          debugPort = match[4];
        }
        if (debugOption && debugPort !== "0") {
          return `${debugOption}=${debugHost}:${parseInt(debugPort) + 1}`;
        }
        return arg;
      });
    }
    function useColor() {
      if (process2.env.NO_COLOR || process2.env.FORCE_COLOR === "0" || process2.env.FORCE_COLOR === "false")
        return false;
      if (process2.env.FORCE_COLOR || process2.env.CLICOLOR_FORCE !== void 0)
        return true;
      return void 0;
    }
    exports2.Command = Command2;
    exports2.useColor = useColor;
  }
});

// node_modules/commander/index.js
var require_commander = __commonJS({
  "node_modules/commander/index.js"(exports2) {
    var { Argument: Argument2 } = require_argument();
    var { Command: Command2 } = require_command();
    var { CommanderError: CommanderError2, InvalidArgumentError: InvalidArgumentError2 } = require_error();
    var { Help: Help2 } = require_help();
    var { Option: Option3 } = require_option();
    exports2.program = new Command2();
    exports2.createCommand = (name) => new Command2(name);
    exports2.createOption = (flags, description) => new Option3(flags, description);
    exports2.createArgument = (name, description) => new Argument2(name, description);
    exports2.Command = Command2;
    exports2.Option = Option3;
    exports2.Argument = Argument2;
    exports2.Help = Help2;
    exports2.CommanderError = CommanderError2;
    exports2.InvalidArgumentError = InvalidArgumentError2;
    exports2.InvalidOptionArgumentError = InvalidArgumentError2;
  }
});

// src/model/problem.ts
function problemAt(origin, path46, message, row) {
  const { file, line: line2 } = origin.place(path46, row);
  return { level: "error", file, line: line2, message };
}
function collecting(problems, work) {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    problems.push(...error.problems);
    return void 0;
  }
}
function problemsOf(error) {
  if (error instanceof ProblemError) return error.problems;
  const unexpected = `gatelint failed unexpectedly: ${messageOf(error)}. Please report this; GATELINT_DEBUG=1 shows where.`;
  return [{ level: "error", message: error instanceof UsageError ? error.message : unexpected }];
}
var isError, asWarning, ProblemError, failure, UsageError, messageOf;
var init_problem = __esm({
  "src/model/problem.ts"() {
    "use strict";
    isError = ({ level }) => level === "error";
    asWarning = (problem) => ({ ...problem, level: "warning" });
    ProblemError = class extends Error {
      problems;
      constructor(...problems) {
        super(problems.map((problem) => problem.message).join("\n"));
        this.problems = problems;
      }
    };
    failure = (message, file, line2) => new ProblemError({ level: "error", file, line: line2, message });
    UsageError = class extends Error {
    };
    messageOf = (error) => typeof error === "object" && error !== null && "message" in error ? String(error.message) : String(error);
  }
});

// src/package-files.ts
function rootAbove(folder) {
  const parent = import_node_path.default.dirname(folder);
  return parent === folder || import_node_fs.default.existsSync(import_node_path.default.join(folder, "dist", "opa")) ? folder : rootAbove(parent);
}
var import_node_fs, import_node_path, import_node_url, ROOT, packageFile;
var init_package_files = __esm({
  "src/package-files.ts"() {
    "use strict";
    import_node_fs = __toESM(require("node:fs"), 1);
    import_node_path = __toESM(require("node:path"), 1);
    import_node_url = require("node:url");
    ROOT = rootAbove(import_node_path.default.dirname((0, import_node_url.fileURLToPath)(__url)));
    packageFile = (file) => import_node_path.default.join(ROOT, file);
  }
});

// src/model/collections.ts
function groupBy(items, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
function sortBy(items, keysOf2) {
  const keyed2 = [...items].map((item) => ({ item, keys: keysOf2(item) }));
  keyed2.sort((a, b) => {
    const index = a.keys.findIndex((key, at) => key !== b.keys[at]);
    if (index < 0) return 0;
    return (a.keys[index] ?? "") < (b.keys[index] ?? "") ? -1 : 1;
  });
  return keyed2.map(({ item }) => item);
}
function remember(store, key, make) {
  const known = store.get(key);
  if (known !== void 0 || store.has(key)) return known;
  const value = make();
  store.set(key, value);
  return value;
}
function once(make) {
  let made;
  return () => (made ??= { value: make() }).value;
}
var uniqueBy, unique, sum, BoundedMap, chunksOf;
var init_collections = __esm({
  "src/model/collections.ts"() {
    "use strict";
    uniqueBy = (items, keyOf) => [...groupBy(items, keyOf).values()].map(([first]) => first);
    unique = (items) => [...new Set(items)];
    sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
    BoundedMap = class extends Map {
      constructor(capacity) {
        super();
        this.capacity = capacity;
      }
      capacity;
      set(key, value) {
        if (this.size >= this.capacity) this.clear();
        return super.set(key, value);
      }
    };
    chunksOf = (items, size2) => Array.from(
      { length: Math.ceil(items.length / size2) },
      (_none, index) => items.slice(index * size2, (index + 1) * size2)
    );
  }
});

// src/model/packages.ts
var import_node_module, load, onDemand, ajvPackage, celPackage, ignorePackage, ipaddrPackage, minimatchPackage, re2Package, semverPackage, yamlPackage;
var init_packages = __esm({
  "src/model/packages.ts"() {
    "use strict";
    import_node_module = require("node:module");
    init_package_files();
    init_collections();
    load = (0, import_node_module.createRequire)(__url);
    onDemand = (name) => once(() => load(packageFile(`dist/packages/${name}.js`)));
    ajvPackage = onDemand("ajv");
    celPackage = onDemand("cel");
    ignorePackage = onDemand("ignore");
    ipaddrPackage = onDemand("ipaddr");
    minimatchPackage = onDemand("minimatch");
    re2Package = onDemand("re2js");
    semverPackage = onDemand("semver");
    yamlPackage = onDemand("yaml");
  }
});

// src/model/globs.ts
function pathMatcher(patterns) {
  if (patterns.length === 0) return () => false;
  const literals = new Set(patterns.map(normalise));
  const globs = [...literals].filter(isGlob).map(
    (pattern2) => new (minimatchPackage()).Minimatch(`${pattern2}{,/**}`, { dot: true, nonegate: true, nocomment: true })
  );
  return (file) => {
    if (literals.has(".") && !file.startsWith("../")) return true;
    for (let end = file.length; end > 0; end = file.lastIndexOf("/", end - 1)) {
      if (literals.has(file.slice(0, end))) return true;
    }
    return globs.some((glob) => glob.match(file));
  };
}
var normalise, isGlob, nameMatches;
var init_globs = __esm({
  "src/model/globs.ts"() {
    "use strict";
    init_packages();
    normalise = (pattern2) => pattern2.replaceAll("\\", "/").replace(/^(\.\/)+|\/+$/g, "") || ".";
    isGlob = (pattern2) => /[*?[{]|[+@!]\(/.test(pattern2);
    nameMatches = (pattern2, name) => pattern2 === name || isGlob(pattern2) && minimatchPackage().minimatch(name, pattern2, { dot: true, nonegate: true });
  }
});

// src/model/report.ts
function resultOf({ error, failed }) {
  if (error) return "error";
  return failed ? "failed" : "passed";
}
var ACTIONS, strictest, constraintId, constraintKey, namesConstraint, EXIT_CODES;
var init_report = __esm({
  "src/model/report.ts"() {
    "use strict";
    init_globs();
    ACTIONS = ["deny", "warn", "dryrun"];
    strictest = (actions) => ACTIONS.find((action2) => actions.includes(action2));
    constraintId = ({ kind, name }) => `${kind}/${name}`;
    constraintKey = (constraint, environment2) => environment2 === void 0 ? constraintId(constraint) : `${environment2}/${constraintId(constraint)}`;
    namesConstraint = (pattern2, constraint) => nameMatches(pattern2, pattern2.includes("/") ? constraintId(constraint) : constraint.name);
    EXIT_CODES = { passed: 0, failed: 1, error: 2 };
  }
});

// src/report/escape.ts
function shorten(text3, length) {
  return text3.length <= length ? text3 : `${text3.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}\u2026`;
}
function inlineCode(text3) {
  const line2 = withoutCommands(withoutComments(oneLine(text3))) || " ";
  const fence = "`".repeat(longestRun(line2) + 1);
  return line2.includes("`") ? `${fence} ${line2} ${fence}` : fence + line2 + fence;
}
function codeBlock(text3, language = "text") {
  const fence = "`".repeat(Math.max(3, longestRun(text3) + 1));
  return `${fence}${language}
${withoutComments(visible(text3))}${text3 ? "\n" : ""}${fence}`;
}
function prose(text3) {
  return oneLine(text3).replace(/[\\`*_[\]|~$!#]|^[-+=]|(?<=^\d+)[.)]/g, "\\$&").replace(/[&<>]/g, (character) => ({ "&": "&amp;", "<": "&lt;" })[character] ?? "&gt;").replace(/[@#]|:(?=\/\/|\w+:)|www(?=\.)/gi, "$&\u200B");
}
var CONTROL, visible, oneLine, withoutCommands, forTerminal, forXml, longestRun, withoutComments, codeCell, urlPath;
var init_escape = __esm({
  "src/report/escape.ts"() {
    "use strict";
    CONTROL = new RegExp("[\\0-\\x08\\x0b-\\x1f\\x7f-\\x9f\\u2028\\u2029\\u202a-\\u202e\\u2066-\\u2069\\ufffe\\uffff]|\\p{Surrogate}", "gu");
    visible = (text3) => text3.replace(CONTROL, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
    oneLine = (text3) => visible(text3).trim().replace(/\s+/g, (space) => space.includes("\n") ? " " : space);
    withoutCommands = (text3) => text3.replace(/^([^\S\n]*):(?=:)/gm, "$1: ").replaceAll("##[", "## [");
    forTerminal = (text3) => withoutCommands(visible(text3));
    forXml = (text3) => visible(text3).replace(/[<>&"'\n]/g, (character) => `&#${character.charCodeAt(0)};`);
    longestRun = (text3) => (text3.match(/`+/g) ?? []).reduce((longest, run4) => Math.max(longest, run4.length), 0);
    withoutComments = (text3) => text3.replaceAll("<!--", "<!\u200B--");
    codeCell = (text3) => inlineCode(text3).replace(/(\\*)\|/g, "$1$1\\|");
    urlPath = (file) => visible(file).split("/").map(
      (step) => encodeURIComponent(step).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)
    ).join("/");
  }
});

// node_modules/picocolors/picocolors.js
var require_picocolors = __commonJS({
  "node_modules/picocolors/picocolors.js"(exports2, module2) {
    var p = process || {};
    var argv = p.argv || [];
    var env = p.env || {};
    var isColorSupported = !(!!env.NO_COLOR || argv.includes("--no-color")) && (!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || (p.stdout || {}).isTTY && env.TERM !== "dumb" || !!env.CI);
    var formatter = (open2, close, replace2 = open2) => (input) => {
      let string2 = "" + input, index = string2.indexOf(close, open2.length);
      return ~index ? open2 + replaceClose(string2, close, replace2, index) + close : open2 + string2 + close;
    };
    var replaceClose = (string2, close, replace2, index) => {
      let result = "", cursor = 0;
      do {
        result += string2.substring(cursor, index) + replace2;
        cursor = index + close.length;
        index = string2.indexOf(close, cursor);
      } while (~index);
      return result + string2.substring(cursor);
    };
    var createColors = (enabled = isColorSupported) => {
      let f = enabled ? formatter : () => String;
      return {
        isColorSupported: enabled,
        reset: f("\x1B[0m", "\x1B[0m"),
        bold: f("\x1B[1m", "\x1B[22m", "\x1B[22m\x1B[1m"),
        dim: f("\x1B[2m", "\x1B[22m", "\x1B[22m\x1B[2m"),
        italic: f("\x1B[3m", "\x1B[23m"),
        underline: f("\x1B[4m", "\x1B[24m"),
        inverse: f("\x1B[7m", "\x1B[27m"),
        hidden: f("\x1B[8m", "\x1B[28m"),
        strikethrough: f("\x1B[9m", "\x1B[29m"),
        black: f("\x1B[30m", "\x1B[39m"),
        red: f("\x1B[31m", "\x1B[39m"),
        green: f("\x1B[32m", "\x1B[39m"),
        yellow: f("\x1B[33m", "\x1B[39m"),
        blue: f("\x1B[34m", "\x1B[39m"),
        magenta: f("\x1B[35m", "\x1B[39m"),
        cyan: f("\x1B[36m", "\x1B[39m"),
        white: f("\x1B[37m", "\x1B[39m"),
        gray: f("\x1B[90m", "\x1B[39m"),
        bgBlack: f("\x1B[40m", "\x1B[49m"),
        bgRed: f("\x1B[41m", "\x1B[49m"),
        bgGreen: f("\x1B[42m", "\x1B[49m"),
        bgYellow: f("\x1B[43m", "\x1B[49m"),
        bgBlue: f("\x1B[44m", "\x1B[49m"),
        bgMagenta: f("\x1B[45m", "\x1B[49m"),
        bgCyan: f("\x1B[46m", "\x1B[49m"),
        bgWhite: f("\x1B[47m", "\x1B[49m"),
        blackBright: f("\x1B[90m", "\x1B[39m"),
        redBright: f("\x1B[91m", "\x1B[39m"),
        greenBright: f("\x1B[92m", "\x1B[39m"),
        yellowBright: f("\x1B[93m", "\x1B[39m"),
        blueBright: f("\x1B[94m", "\x1B[39m"),
        magentaBright: f("\x1B[95m", "\x1B[39m"),
        cyanBright: f("\x1B[96m", "\x1B[39m"),
        whiteBright: f("\x1B[97m", "\x1B[39m"),
        bgBlackBright: f("\x1B[100m", "\x1B[49m"),
        bgRedBright: f("\x1B[101m", "\x1B[49m"),
        bgGreenBright: f("\x1B[102m", "\x1B[49m"),
        bgYellowBright: f("\x1B[103m", "\x1B[49m"),
        bgBlueBright: f("\x1B[104m", "\x1B[49m"),
        bgMagentaBright: f("\x1B[105m", "\x1B[49m"),
        bgCyanBright: f("\x1B[106m", "\x1B[49m"),
        bgWhiteBright: f("\x1B[107m", "\x1B[49m")
      };
    };
    module2.exports = createColors();
    module2.exports.createColors = createColors;
  }
});

// node_modules/fastest-levenshtein/mod.js
var require_mod = __commonJS({
  "node_modules/fastest-levenshtein/mod.js"(exports2) {
    "use strict";
    exports2.__esModule = true;
    exports2.distance = exports2.closest = void 0;
    var peq = new Uint32Array(65536);
    var myers_32 = function(a, b) {
      var n = a.length;
      var m = b.length;
      var lst = 1 << n - 1;
      var pv = -1;
      var mv = 0;
      var sc = n;
      var i = n;
      while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
      }
      for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= (eq & pv) + pv ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
          sc++;
        }
        if (pv & lst) {
          sc--;
        }
        mv = mv << 1 | 1;
        pv = pv << 1 | ~(xv | mv);
        mv &= xv;
      }
      i = n;
      while (i--) {
        peq[a.charCodeAt(i)] = 0;
      }
      return sc;
    };
    var myers_x = function(b, a) {
      var n = a.length;
      var m = b.length;
      var mhc = [];
      var phc = [];
      var hsize = Math.ceil(n / 32);
      var vsize = Math.ceil(m / 32);
      for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
      }
      var j = 0;
      for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
          peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
          var eq = peq[a.charCodeAt(i)];
          var pb = phc[i / 32 | 0] >>> i & 1;
          var mb = mhc[i / 32 | 0] >>> i & 1;
          var xv = eq | mv_1;
          var xh = ((eq | mb) & pv_1) + pv_1 ^ pv_1 | eq | mb;
          var ph = mv_1 | ~(xh | pv_1);
          var mh = pv_1 & xh;
          if (ph >>> 31 ^ pb) {
            phc[i / 32 | 0] ^= 1 << i;
          }
          if (mh >>> 31 ^ mb) {
            mhc[i / 32 | 0] ^= 1 << i;
          }
          ph = ph << 1 | pb;
          mh = mh << 1 | mb;
          pv_1 = mh | ~(xv | ph);
          mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
          peq[b.charCodeAt(k)] = 0;
        }
      }
      var mv = 0;
      var pv = -1;
      var start = j * 32;
      var vlen = Math.min(32, m - start) + start;
      for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
      }
      var score = m;
      for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = phc[i / 32 | 0] >>> i & 1;
        var mb = mhc[i / 32 | 0] >>> i & 1;
        var xv = eq | mv;
        var xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += ph >>> m - 1 & 1;
        score -= mh >>> m - 1 & 1;
        if (ph >>> 31 ^ pb) {
          phc[i / 32 | 0] ^= 1 << i;
        }
        if (mh >>> 31 ^ mb) {
          mhc[i / 32 | 0] ^= 1 << i;
        }
        ph = ph << 1 | pb;
        mh = mh << 1 | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
      }
      for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
      }
      return score;
    };
    var distance2 = function(a, b) {
      if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
      }
      if (b.length === 0) {
        return a.length;
      }
      if (a.length <= 32) {
        return myers_32(a, b);
      }
      return myers_x(a, b);
    };
    exports2.distance = distance2;
    var closest2 = function(str, arr) {
      var min_distance = Infinity;
      var min_index = 0;
      for (var i = 0; i < arr.length; i++) {
        var dist = distance2(str, arr[i]);
        if (dist < min_distance) {
          min_distance = dist;
          min_index = i;
        }
      }
      return arr[min_index];
    };
    exports2.closest = closest2;
  }
});

// src/model/wording.ts
function nearestWord(word, known) {
  if (known.length === 0) return void 0;
  const best = (0, import_fastest_levenshtein.closest)(word, known);
  return (0, import_fastest_levenshtein.distance)(word.toLowerCase(), best.toLowerCase()) <= Math.max(2, word.length / 3) ? best : void 0;
}
var import_fastest_levenshtein, plural, listOf;
var init_wording = __esm({
  "src/model/wording.ts"() {
    "use strict";
    import_fastest_levenshtein = __toESM(require_mod(), 1);
    plural = (count2, noun) => `${count2} ${noun}${count2 === 1 ? "" : "s"}`;
    listOf = (items, conjunction = "and") => items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
  }
});

// src/model/json.ts
function setKey(object, key, value) {
  if (key !== "__proto__") object[key] = value;
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}
function append(parent, key, ...items) {
  if (items.length > 0) parent[key] = [...asList(parent[key]), ...items];
}
function copyOf(value) {
  if (Array.isArray(value)) return value.map(copyOf);
  if (!isObject(value)) return value;
  const copy = {};
  for (const key of Object.keys(value)) if (value[key] !== void 0) setKey(copy, key, copyOf(value[key]));
  return copy;
}
function merged(earlier, later, nullRemoves = false) {
  if (!isObject(later)) return later === void 0 ? earlier : later;
  const result = { ...asObject(earlier) };
  for (const [key, value] of Object.entries(later)) {
    if (value === null && nullRemoves) delete result[key];
    else setKey(result, key, merged(Object.hasOwn(result, key) ? result[key] : void 0, value, nullRemoves));
  }
  return result;
}
var isObject, isCollection, asObject, asList, asText, asTexts, asObjects, asNumber, sizeOf, ensureObject;
var init_json = __esm({
  "src/model/json.ts"() {
    "use strict";
    isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
    isCollection = (value) => typeof value === "object" && value !== null;
    asObject = (value) => isObject(value) ? value : {};
    asList = (value) => Array.isArray(value) ? value : [];
    asText = (value) => typeof value === "string" ? value : void 0;
    asTexts = (value) => asList(value).filter((item) => typeof item === "string");
    asObjects = (value) => asList(value).filter(isObject);
    asNumber = (value) => typeof value === "number" ? value : void 0;
    sizeOf = (value) => isCollection(value) ? Object.keys(value).length : 0;
    ensureObject = (parent, key) => asObject(parent[key] ??= {});
  }
});

// src/model/field-path.ts
function childOf(parent, step) {
  if (Array.isArray(parent)) return typeof step === "number" ? parent[step] : void 0;
  return isObject(parent) && Object.hasOwn(parent, step) ? parent[step] : void 0;
}
function childrenOf(parent) {
  if (Array.isArray(parent)) return [...parent.entries()];
  return Object.entries(asObject(parent)).filter((entry) => entry[1] !== void 0);
}
function* descendants(root, path46 = []) {
  for (const [step, child] of childrenOf(root)) {
    const childPath = [...path46, step];
    yield [childPath, child];
    if (isCollection(child)) yield* descendants(child, childPath);
  }
}
function changed(root, { path: path46, value }) {
  const rebuild = (node, depth) => {
    const step = path46[depth];
    if (step === void 0) return value;
    const child = rebuild(childOf(node, step), depth + 1);
    if (Array.isArray(node)) return node.toSpliced(Number(step), 1, ...child === void 0 ? [] : [child]);
    const [original, copy, name] = [asObject(node), {}, String(step)];
    for (const key of Object.keys(original)) if (key !== name) setKey(copy, key, original[key]);
    if (child !== void 0) setKey(copy, name, child);
    return copy;
  };
  return rebuild(root, 0);
}
function existingPart(root, path46) {
  let node = root;
  const missing = path46.findIndex((step) => (node = childOf(node, step)) === void 0);
  return missing < 0 ? path46 : path46.slice(0, missing);
}
function formatPath(path46) {
  const format2 = (step) => /^[a-z_][\w-]*$/i.test(String(step)) ? `.${step}` : `[${JSON.stringify(step)}]`;
  return path46.map(format2).join("").replace(/^\./, "");
}
function fromPointer(root, pointer) {
  const path46 = [];
  for (const escaped of pointer.split("/").slice(1)) {
    const key = escaped.replaceAll("~1", "/").replaceAll("~0", "~");
    path46.push(Array.isArray(valueAt(root, path46)) && /^\d+$/.test(key) ? Number(key) : key);
  }
  return path46;
}
function pathIn(earlier, later, path46) {
  const found = [];
  for (const step of path46) {
    if (earlier === later) return [...found, ...existingPart(earlier ?? null, path46.slice(found.length))];
    const item = childOf(later, step);
    const key = typeof step === "number" ? MERGE_KEYS.find((each) => childOf(item, each) !== void 0) : void 0;
    const isSame = (other) => key ? childOf(other, key) === childOf(item, key) : (0, import_node_util.isDeepStrictEqual)(other, item);
    const index = typeof step === "number" && !isSame(childOf(earlier, step) ?? null) ? asList(earlier).findIndex(isSame) : void 0;
    const isByPosition = isObject(item) && (!key || childOf(childOf(earlier, step), key) === void 0);
    const own = index === void 0 || index < 0 && isByPosition ? step : index;
    if (childOf(earlier, own) === void 0) break;
    found.push(own);
    [earlier, later] = [childOf(earlier, own), item];
  }
  return found;
}
var import_node_util, valueAt, startsWith, MERGE_KEYS;
var init_field_path = __esm({
  "src/model/field-path.ts"() {
    "use strict";
    import_node_util = require("node:util");
    init_json();
    valueAt = (root, path46) => path46.reduce(childOf, root);
    startsWith = (path46, prefix) => prefix.length <= path46.length && prefix.every((step, index) => step === path46[index]);
    MERGE_KEYS = ["name", "mountPath", "containerPort", "port", "ip", "topologyKey", "devicePath"];
  }
});

// src/model/resource.ts
function refOf(object) {
  const name = nameOf(object) || (asText(metadataOf(object).generateName) ?? "");
  return { apiVersion: object.apiVersion, kind: object.kind, namespace: namespaceOf(object), name };
}
function unknownAt({ object, unknowns }, path46) {
  const texts3 = unknowns && [path46.at(-1), valueAt(object, path46)].filter((each) => typeof each === "string");
  return unknowns?.find((unknown) => texts3?.some((text3) => text3.includes(unknown)));
}
var lineOrigin, isKubeObject, groupOf, versionOf, apiVersionOf, metadataOf, nameOf, namespaceOf, isKind, identityOf, describeRef, ENCRYPTED, batchOf;
var init_resource = __esm({
  "src/model/resource.ts"() {
    "use strict";
    init_field_path();
    init_json();
    lineOrigin = (file, line2 = 1) => ({
      file,
      place: (_path, row) => ({ file, line: row || line2, column: 1 })
    });
    isKubeObject = (value) => isObject(value) && typeof value.apiVersion === "string" && typeof value.kind === "string";
    groupOf = ({ apiVersion }) => apiVersion.slice(0, Math.max(0, apiVersion.indexOf("/")));
    versionOf = ({ apiVersion }) => apiVersion.slice(apiVersion.indexOf("/") + 1);
    apiVersionOf = (group, version) => group ? `${group}/${version}` : version;
    metadataOf = (object) => asObject(object.metadata);
    nameOf = (object) => asText(metadataOf(object).name) ?? "";
    namespaceOf = (object) => asText(metadataOf(object).namespace) || void 0;
    isKind = (object, group, kind) => object.kind === kind && groupOf(object) === group;
    identityOf = (ref) => [groupOf(ref), ref.kind, ref.namespace ?? "", ref.name].join("/");
    describeRef = ({ kind, namespace: namespace2, name }) => `${kind} ${namespace2 ? `${namespace2}/` : ""}${name}`;
    ENCRYPTED = "ENC[";
    batchOf = ({ delivery, target: target2 }) => delivery === void 0 ? target2 : `${delivery} ${target2}`;
  }
});

// src/report/phrases.ts
function objectOf({ resource, via, targets, environment: environment2 }) {
  return [
    via && `${via} of`,
    describeRef(resource),
    targets && `in ${some(targets, 5)}`,
    environment2 && `(${environment2})`
  ].filter(Boolean).join(" ");
}
function statusOf({ status, untouched }) {
  if (untouched) return "newly flagged by the changed policy";
  return status === "existing" ? "already in the base" : void 0;
}
function countsOf({ summary, problems, constraints }) {
  const errors = problems.filter(isError).length;
  const skipped = constraints.filter((each) => each.skipped).length;
  const counts3 = [
    ...ACTIONS.map((action2) => summary[action2] && `${summary[action2]} ${action2}`),
    summary.exempted && `${summary.exempted} exempted`,
    errors && plural(errors, "error"),
    problems.length > errors && plural(problems.length - errors, "warning"),
    skipped && `${plural(skipped, "constraint")} not evaluated`
  ];
  return counts3.filter(Boolean).join(", ") || "no violations";
}
function coverageOf({ summary, shard, scope }) {
  const share = shard ? ` (shard ${shard.index}/${shard.count})` : "";
  if (scope === "change" && summary.resources === 0) return `The change has no manifest to check${share}.`;
  return `Checked ${plural(summary.resources, "object")} in ${plural(summary.files, "file")} against ${plural(summary.constraints, "constraint")}${share}.`;
}
var placeOf, some, wayOf, explained, RESULT_NAMES, headlineOf, describeExemption, templateOf, judgesOf;
var init_phrases = __esm({
  "src/report/phrases.ts"() {
    "use strict";
    init_collections();
    init_problem();
    init_report();
    init_resource();
    init_wording();
    placeOf = ({ file, line: line2 }) => file && line2 ? `${file}:${line2}` : file ?? "";
    some = (items, most) => listOf(items.length > most + 1 ? [...items.slice(0, most), `${items.length - most} more`] : items);
    wayOf = ({ deliveries }) => deliveries && some(deliveries, 2);
    explained = ({ message, filledIn }) => filledIn ? `${message} (${filledIn})` : message;
    RESULT_NAMES = { passed: "Passed", failed: "Failed", error: "Not fully checked" };
    headlineOf = (report) => `${RESULT_NAMES[report.result]}: ${countsOf(report)}`;
    describeExemption = ({ constraint, resource, path: path46 }) => [constraint ?? "all constraints", resource && `on ${resource}`, path46 && `in ${path46}`].filter(Boolean).join(" ");
    templateOf = ({ templates }, { kind }) => templates.find((each) => each.kind === kind);
    judgesOf = ({ constraints, findings }) => uniqueBy(
      [
        ...constraints,
        ...findings.map(({ constraint, action: action2, file, line: line2, environment: environment2 }) => ({
          ...constraint,
          action: action2,
          file,
          line: line2,
          environment: environment2,
          matched: 0
        }))
      ],
      (each) => constraintKey(each, each.environment)
    );
  }
});

// src/report/formats/text.ts
var text_exports = {};
__export(text_exports, {
  problemBlock: () => problemBlock,
  renderText: () => renderText
});
function frameOf({ frame, line: marked, column }, colours) {
  const width = String((frame?.line ?? 0) + (frame?.lines.length ?? 1) - 1).length;
  return (frame?.lines ?? []).flatMap((source, index) => {
    const number = (frame?.line ?? 0) + index;
    const row = `${String(number).padStart(width)} | ${forTerminal(source)}`.trimEnd();
    if (number !== marked) return [colours.dim(`    ${row}`)];
    const pointer = source.slice(0, column - 1).replace(/[^\t]/g, " ");
    return [`  > ${row}`, `    ${" ".repeat(width)} | ${pointer}${colours.bold("^")}`];
  });
}
function findingBlock(finding, colours) {
  const { action: action2, constraint, excerpt, filledIn, fix } = finding;
  const paint = { deny: colours.red, warn: colours.yellow, dryrun: colours.cyan }[action2];
  const status = statusOf(finding);
  return [
    `${colours.bold(line(`${placeOf(finding)}:${finding.column}`))}: ${paint(action2)} ${line(constraint.name)}: ${line(objectOf(finding))}${status ? colours.dim(` (${status})`) : ""}`,
    indented(finding.message),
    ...frameOf(finding, colours),
    ...filledIn ? [`  ${colours.cyan("note:")} ${line(filledIn)}`] : [],
    ...finding.deliveries ? [colours.dim(`  delivered by ${line(wayOf(finding) ?? "")}`)] : [],
    ...excerpt ? [colours.dim(`  rendered as:
${indented(indented(excerpt))}`)] : [],
    ...fix ? [`  ${colours.green("fix:")} ${line(fix.description)}`] : []
  ].join("\n");
}
function problemBlock(problem, colours = import_picocolors.default.createColors(false)) {
  const level = problem.level === "error" ? colours.red("error") : colours.yellow("warning");
  return `${colours.bold(line(placeOf(problem) || "gatelint"))}: ${level}: ${indented(problem.message).trimStart()}`;
}
function renderText(report, { colour = false }) {
  const colours = import_picocolors.default.createColors(colour);
  const fixable = report.findings.filter(({ fix }) => fix).length;
  const notes = [
    ...(report.notes ?? []).map((note2) => `Note: ${note2}`),
    ...report.constraints.filter(({ skipped }) => skipped).map(({ name, skipped }) => `Not evaluated: ${name}: ${skipped}`),
    ...report.exemptions.filter(({ count: count2 }) => count2 > 0).map((each) => `Exempted: ${plural(each.count, "finding")} of ${describeExemption(each)}: ${each.reason}`)
  ];
  const paint = report.result === "passed" ? colours.green : colours.red;
  const closing2 = [
    ...notes.map(line),
    `${colours.bold(paint(`${headlineOf(report)}.`))} ${coverageOf(report)}`,
    ...fixable > 0 ? [`gatelint check --fix can fix ${plural(fixable, "finding")}.`] : []
  ];
  const blocks = [
    ...report.findings.map((each) => findingBlock(each, colours)),
    ...report.problems.map((each) => problemBlock(each, colours))
  ];
  return `${[...blocks, closing2.join("\n")].join("\n\n")}
`;
}
var import_picocolors, line, indented;
var init_text = __esm({
  "src/report/formats/text.ts"() {
    "use strict";
    import_picocolors = __toESM(require_picocolors(), 1);
    init_wording();
    init_escape();
    init_phrases();
    line = (text3) => forTerminal(oneLine(text3));
    indented = (text3) => forTerminal(text3.trimEnd()).replace(/^/gm, "  ");
  }
});

// src/version.ts
var import_node_fs2, read, manifest, VERSION, BUILD, ACTION_REFERENCE;
var init_version = __esm({
  "src/version.ts"() {
    "use strict";
    import_node_fs2 = __toESM(require("node:fs"), 1);
    init_package_files();
    read = (file) => JSON.parse(import_node_fs2.default.readFileSync(packageFile(file), "utf8"));
    manifest = read("package.json");
    VERSION = manifest.version;
    BUILD = read("dist/package.json").build;
    ACTION_REFERENCE = `${manifest.repository?.replace(/^github:/, "") ?? "OWNER/gatelint"}@v${VERSION.split(".")[0]}`;
  }
});

// src/model/re2.ts
function matchesRe2(pattern2, text3) {
  const native = remember(
    plain,
    pattern2,
    () => pattern2.length <= 60 && pattern2.replace(/[^+*?|]/g, "").length <= MOST_CHOICES && PLAIN.test(pattern2) ? new RegExp(pattern2) : void 0
  );
  return native && text3.length <= LONGEST_TEXT && !/[^ -~]/.test(text3) ? native.test(text3) : re2(pattern2).test(text3);
}
var compiled, re2, CHARACTER, RUN, PLAIN, MOST_CHOICES, LONGEST_TEXT, plain;
var init_re2 = __esm({
  "src/model/re2.ts"() {
    "use strict";
    init_collections();
    init_packages();
    compiled = new BoundedMap(1e3);
    re2 = (pattern2) => remember(compiled, pattern2, () => re2Package().RE2JS.compile(pattern2));
    CHARACTER = String.raw`(?:[\w /:@=,.-]|\\[.dw/-]|\[\^?(?:a-[fz]|A-[FZ]|[01]-9|[\w./])+-?\])`;
    RUN = String.raw`(?:${CHARACTER}[+*?]?)`;
    PLAIN = new RegExp(String.raw`^\^?(?:${RUN}|\(${RUN}+(?:\|${RUN}+)*\)\??)*\$?$`);
    [MOST_CHOICES, LONGEST_TEXT] = [3, 100];
    plain = new BoundedMap(1e3);
  }
});

// src/model/schema-faults.ts
function describeValue(value) {
  if (Array.isArray(value)) return "a list";
  return isObject(value) ? "a mapping" : JSON.stringify(value);
}
function remedyForKey(key, known) {
  const meant = nearestWord(key, known);
  if (meant) return `Did you mean "${meant}"?`;
  return known.length > 0 ? `Use ${listOf(known, "or")}.` : "Remove it.";
}
function explain(error, data2) {
  const path46 = fromPointer(data2, error.instancePath);
  const params = error.params;
  const given = describeValue(error.data);
  const fault2 = (complaint, key) => ({
    path: typeof key === "string" ? [...path46, key] : path46,
    complaint
  });
  switch (error.keyword) {
    case "additionalProperties": {
      const known = Object.keys(error.parentSchema?.properties ?? {});
      const remedy = remedyForKey(String(params.additionalProperty), known);
      return fault2(`is not a known key. ${remedy}`, params.additionalProperty);
    }
    case "required":
      return fault2(complaints.missing(), params.missingProperty);
    case "enum":
      return fault2(complaints.notAllowed(error.data, params.allowedValues));
    case "type": {
      const types = [params.type].flat().map((type) => TYPE_NAMES[type] ?? type);
      return fault2(complaints.type(error.data, listOf(types, "or")));
    }
    default:
      return fault2(`is ${given}, but ${error.message}. Change its value.`);
  }
}
var describeFault, TYPE_NAMES, complaints;
var init_schema_faults = __esm({
  "src/model/schema-faults.ts"() {
    "use strict";
    init_field_path();
    init_json();
    init_wording();
    describeFault = ({ path: path46, complaint }) => `${formatPath(path46) || "The document"} ${complaint}`;
    TYPE_NAMES = {
      array: "a list",
      object: "a mapping",
      string: "a string",
      integer: "a whole number",
      number: "a number",
      boolean: "true or false"
    };
    complaints = {
      missing: () => "is missing. Add it.",
      notAllowed(value, allowed) {
        const choices = allowed.map((each) => JSON.stringify(each));
        return `is ${describeValue(value)}, which is not allowed. Use ${listOf(choices, "or")}.`;
      },
      type(value, wanted) {
        const quotable = wanted === TYPE_NAMES.string && typeof value !== "object";
        return `must be ${wanted}, not ${describeValue(value)}. ${quotable ? "Put it in quotes." : "Change its value."}`;
      },
      /** For objects with too many fields to list. */
      unknownField(key, known) {
        const meant = nearestWord(key, known);
        return `is not a known field. ${meant ? `Did you mean "${meant}"?` : "Move it to where it belongs, or remove it."}`;
      }
    };
  }
});

// src/model/schema.ts
function validate(schema, data2) {
  const check3 = remember(validators, schema, () => ajv().compile(schema));
  check3(data2);
  const insideAlternative = (error) => /\/(anyOf|oneOf)\/\d/.test(error.schemaPath) || error.keyword === "if";
  return (check3.errors ?? []).filter((error) => !insideAlternative(error)).map((error) => explain(error, data2));
}
var regExp, ajv, validators, text, oneOf, listOfType, texts, openRecord, record;
var init_schema = __esm({
  "src/model/schema.ts"() {
    "use strict";
    init_collections();
    init_packages();
    init_re2();
    init_schema_faults();
    regExp = Object.assign(
      (pattern2) => {
        const expression = re2(pattern2);
        return { test: (text3) => expression.test(text3), toString: () => pattern2 };
      },
      { code: "re2" }
    );
    ajv = once(
      () => new (ajvPackage()).Ajv({
        allErrors: true,
        verbose: true,
        useDefaults: true,
        ownProperties: true,
        strict: false,
        meta: false,
        validateSchema: false,
        validateFormats: false,
        logger: false,
        code: { regExp, optimize: false }
      })
    );
    validators = /* @__PURE__ */ new WeakMap();
    text = { type: "string" };
    oneOf = (...values) => ({ enum: values });
    listOfType = (items, minItems = 0) => ({
      type: "array",
      items,
      ...minItems ? { minItems } : {}
    });
    texts = listOfType(text);
    openRecord = (properties, required = []) => ({
      type: "object",
      properties,
      ...required.length > 0 ? { required } : {}
    });
    record = (properties, required) => ({
      ...openRecord(properties, required),
      additionalProperties: false
    });
  }
});

// src/config/options.ts
function withDefaults(...layers) {
  const defaults = Object.entries(OPTIONS).map(([key, spec2]) => [key, spec2.default]);
  const given = layers.flatMap((layer) => Object.entries(layer)).filter(([, value]) => value !== void 0);
  return Object.fromEntries([...defaults, ...given]);
}
var FORMATS, ALL, CALLER, switchOption, listOption, choice, section, filled, kubeVersion, release, OPTIONS, optionsOn, kebabCase;
var init_options = __esm({
  "src/config/options.ts"() {
    "use strict";
    init_schema();
    FORMATS = ["text", "json", "sarif", "junit", "github", "markdown", "html", "prometheus"];
    ALL = ["flag", "input", "file"];
    CALLER = ["flag", "input"];
    switchOption = (on, isOn, description) => ({
      on,
      schema: { type: "boolean" },
      default: isOn,
      description
    });
    listOption = (on, value, description) => ({
      on,
      schema: texts,
      default: [],
      value,
      description
    });
    choice = (on, values, description) => ({
      on,
      schema: oneOf(...values),
      default: values[0],
      value: "VALUE",
      description
    });
    section = (item, description) => ({
      on: ["file"],
      schema: listOfType(item),
      default: [],
      description
    });
    filled = { type: "string", minLength: 1 };
    kubeVersion = { type: "string", pattern: "^v?1\\.\\d+(\\.\\d+([-+][\\w.+-]+)?)?$" };
    release = record({ chart: filled, values: texts, releaseName: filled, namespace: filled, kubeVersion }, [
      "chart"
    ]);
    OPTIONS = {
      paths: listOption(
        ["input", "file"],
        "PATH",
        "Files, folders or globs to check. Policies are still sought everywhere."
      ),
      exclude: listOption(ALL, "GLOB", "Manifests, kustomizations and charts to leave unchecked."),
      policies: listOption(
        ALL,
        "PATH",
        "Seek policies only in these files, folders or globs, which may lie outside the work tree."
      ),
      base: {
        on: ["flag"],
        schema: filled,
        value: "REF",
        description: "Check only what has changed since the merge base with this commit."
      },
      onlyNew: switchOption(ALL, false, "Drop the findings that the base had too."),
      policiesFrom: choice(CALLER, ["head", "base"], "Which side's policies and configuration judge a change."),
      policyImpact: choice(
        ALL,
        ["fail", "report"],
        "Whether untouched manifests that a policy change newly breaks fail the check."
      ),
      failOn: choice(ALL, ["deny", "warn", "never"], "The mildest action that fails the check."),
      strict: switchOption(ALL, false, "Treat warning problems as errors."),
      namespace: {
        on: ALL,
        schema: filled,
        default: "default",
        value: "NAME",
        description: "The namespace of namespaced objects that name none."
      },
      kubeVersion: {
        on: ALL,
        schema: kubeVersion,
        value: "VERSION",
        description: "The cluster's version of Kubernetes, such as `1.33`, instead of the newest that gatelint knows."
      },
      asWritten: switchOption(ALL, false, "Judge objects without the API server's part, as gator does."),
      workloadPods: switchOption(ALL, true, "Review the Pods, and other objects, that workloads would create."),
      inventory: listOption(ALL, "PATH", "More objects that exist in the cluster, such as a `kubectl get -o yaml` dump."),
      engine: choice(ALL, ["cel", "rego"], "The engine for templates that have code for both."),
      reviewDeletes: switchOption(ALL, false, "Review the objects that a change removes, as DELETE requests."),
      userInfo: {
        on: ALL,
        schema: record({
          username: text,
          uid: text,
          groups: texts,
          extra: { type: "object", additionalProperties: texts }
        }),
        default: { username: "gatelint", groups: ["system:authenticated"] },
        value: "JSON",
        description: "Who applies the manifests, as policies see it."
      },
      conftestPackages: listOption(
        ALL,
        "PACKAGE",
        "Rego packages to enforce as Conftest policies, besides `main` in `policy/`."
      ),
      allowRemote: switchOption(CALLER, false, "Let Kustomize fetch remote bases, and Helm download dependencies."),
      gitops: switchOption(ALL, true, "Follow Flux, Argo CD and Config Sync."),
      remoteCharts: choice(
        CALLER,
        ["none", "known", "all"],
        "Which remote charts of Flux, Argo CD and Config Sync to fetch. `known` is those at addresses that the base names."
      ),
      timeLimit: {
        on: ALL,
        schema: { type: "number", exclusiveMinimum: 0, maximum: 3600 },
        default: 10,
        value: "SECONDS",
        description: "Seconds that one constraint may take on one object."
      },
      memoryLimit: {
        on: ALL,
        schema: { type: "integer", minimum: 16, maximum: 2e3 },
        default: 512,
        value: "MB",
        description: "Megabytes that a policy may use, the inventory included."
      },
      config: {
        on: CALLER,
        schema: filled,
        value: "FILE",
        description: "The configuration file, instead of `.gatelint.yaml`."
      },
      cacheDir: {
        on: CALLER,
        schema: filled,
        value: "DIR",
        description: "Where compiled policies are kept, instead of the user's cache folder."
      },
      workers: {
        on: CALLER,
        schema: { type: "integer", minimum: 1, maximum: 64 },
        value: "COUNT",
        description: "Threads to use, instead of as many as pay off."
      },
      shard: { on: CALLER, schema: filled, value: "I/N", description: "Take share I of N of the work, such as `2/8`." },
      helm: section(release, "How to render charts: values files, release name and namespace."),
      environments: section(
        record(
          {
            name: filled,
            paths: listOfType(text, 1),
            policies: texts,
            namespace: filled,
            kubeVersion,
            inventory: texts,
            helm: listOfType(release)
          },
          ["name", "paths"]
        ),
        "Clusters with their own manifests, policies, default namespace and inventory."
      ),
      exemptions: section(
        record({ constraint: filled, path: filled, resource: filled, reason: filled, expires: filled }, ["reason"]),
        "Findings to leave out, each with a reason."
      ),
      skip: section(
        record({ constraint: filled, reason: filled }, ["constraint", "reason"]),
        "Constraints that are not evaluated, each with a reason."
      ),
      format: { ...choice(CALLER, FORMATS, "The format of the report."), value: "FORMAT" },
      output: { on: CALLER, schema: filled, value: "FILE", description: "Write the report to this file." },
      complianceOnly: switchOption(
        CALLER,
        false,
        'Show only templates annotated `knodex.io/compliance: "true"` when the HTML page opens.'
      ),
      stats: switchOption(CALLER, false, "Say where the time went, by stage and by constraint."),
      fix: switchOption(["flag"], false, "Apply the suggested fixes, and report what is left."),
      githubToken: {
        on: ["input"],
        schema: text,
        default: "",
        description: "The token with which to read the change and post comments."
      },
      workingDirectory: {
        on: ["input"],
        schema: filled,
        default: ".",
        description: "The folder to run in, from the workspace."
      },
      id: {
        on: ["input"],
        schema: { type: "string", pattern: "^[\\w.-]{1,64}$" },
        default: "default",
        description: "A name that keeps this step's comments apart from those of other gatelint steps."
      },
      comments: switchOption(["input"], true, "Post review comments."),
      annotations: switchOption(["input"], true, "Annotate problems, and the findings that have no comment."),
      maxComments: {
        on: ["input"],
        schema: { type: "integer", minimum: 0 },
        default: 30,
        description: "The most review comments to keep. The other findings are listed in one comment."
      },
      suites: listOption(["input"], "PATH", "gator Suites to run as well, such as `policy/...`."),
      merge: listOption(
        ["input"],
        "PATH",
        "Join these JSON reports of shards (files, folders or globs) instead of checking."
      )
    };
    optionsOn = (surface) => Object.entries(OPTIONS).filter(([, spec2]) => spec2.on.includes(surface));
    kebabCase = (key) => key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  }
});

// src/config/values.ts
function parseOptionText({ schema }, text3) {
  switch (schema.type) {
    case "boolean":
      return /^(true|false)$/i.test(text3) ? text3.toLowerCase() === "true" : text3;
    case "number":
    case "integer":
      return Number.isFinite(Number(text3)) ? Number(text3) : text3;
    case "array":
      return text3.split(/\n|,(?![^{\n]*\})/).map((item) => item.trim()).filter(Boolean);
    case "object":
      try {
        return JSON.parse(text3);
      } catch {
        return text3;
      }
    default:
      return text3;
  }
}
function parseShard(text3) {
  const [index = 0, count2 = 0] = /^(\d+)\/(\d+)$/.exec(text3)?.slice(1).map(Number) ?? [];
  if (index < 1 || index > count2)
    throw new UsageError(`shard is "${text3}", which is not a share. Write I/N with I from 1 to N, such as 2/8.`);
  return { index, count: count2 };
}
function isPlainlyValid({ schema }, value) {
  if (Array.isArray(schema.enum)) return schema.enum.includes(value);
  if (schema.type === "array")
    return Array.isArray(value) && schema.items.type === "string" && value.every((item) => typeof item === "string");
  return !schema.pattern && schema.type === typeof value && (typeof value === "boolean" || typeof value === "string" && value !== "");
}
function checkOptions(options) {
  const doubtful = Object.entries(options).filter(
    ([key, value]) => value !== void 0 && !(Object.hasOwn(OPTIONS, key) && isPlainlyValid(OPTIONS[key], value))
  );
  if (doubtful.length > 0) {
    const known = Object.entries(OPTIONS).map(
      ([key, { schema }]) => [key, doubtful.some(([name]) => name === key) ? schema : {}]
    );
    const faults = validate(record(Object.fromEntries(known)), Object.fromEntries(doubtful));
    const spelled2 = faults.map(
      (fault2) => describeFault({ ...fault2, path: [kebabCase(String(fault2.path[0])), ...fault2.path.slice(1)] })
    );
    if (faults.length > 0) throw new UsageError(spelled2.join("\n"));
  }
  if (options.shard !== void 0) parseShard(options.shard);
}
var init_values = __esm({
  "src/config/values.ts"() {
    "use strict";
    init_problem();
    init_schema_faults();
    init_schema();
    init_options();
  }
});

// src/model/stopwatch.ts
var Stopwatch;
var init_stopwatch = __esm({
  "src/model/stopwatch.ts"() {
    "use strict";
    init_report();
    Stopwatch = class {
      timings = { stages: {}, constraints: {} };
      /** Off unless someone asks, since it adds a twentieth to each evaluation. */
      timesConstraints = false;
      insideStages = 0;
      /** Stages start each other lazily, so each counts only its own time. */
      stage(name, work) {
        const [start, insideBefore] = [performance.now(), this.insideStages];
        try {
          return work();
        } finally {
          const elapsed = performance.now() - start;
          this.count("stages", name, elapsed - (this.insideStages - insideBefore));
          this.insideStages = insideBefore + elapsed;
        }
      }
      async waiting(name, work) {
        const start = performance.now();
        await work;
        this.count("stages", name, performance.now() - start);
      }
      constraint(constraint, work) {
        if (!this.timesConstraints) return work();
        const start = performance.now();
        const result = work();
        this.count("constraints", constraintId(constraint), performance.now() - start);
        return result;
      }
      add(other) {
        for (const table3 of ["stages", "constraints"]) {
          for (const [name, milliseconds] of Object.entries(other[table3])) this.count(table3, name, milliseconds);
        }
      }
      count(table3, name, milliseconds) {
        this.timings[table3][name] = (this.timings[table3][name] ?? 0) + milliseconds;
      }
    };
  }
});

// src/report/stats.ts
function renderStats({ stages, constraints }) {
  const rows = (table3) => sortBy(Object.entries(table3), ([, ms]) => [-ms]).map(([name, ms]) => `${ms.toFixed(0).padStart(8)} ms  ${name}`);
  const slowest = rows(constraints);
  const rest = slowest.length > MOST_CONSTRAINTS ? [`             and ${slowest.length - MOST_CONSTRAINTS} quicker ones`] : [];
  const closing2 = `${(process.uptime() * 1e3).toFixed(0)} ms in all, with ${Math.round(process.resourceUsage().maxRSS / 1024)} MB at the peak.`;
  return forTerminal(
    [
      "By stage, summed over threads:",
      ...rows(stages),
      "Evaluation, by constraint:",
      ...slowest.slice(0, MOST_CONSTRAINTS),
      ...rest,
      closing2,
      ""
    ].join("\n")
  );
}
var MOST_CONSTRAINTS;
var init_stats = __esm({
  "src/report/stats.ts"() {
    "use strict";
    init_collections();
    init_escape();
    MOST_CONSTRAINTS = 15;
  }
});

// src/report/targets.ts
function joinTargets(findings) {
  const causeOf = ({ constraint, action: action2, message, resource, file, line: line2, via, environment: environment2, fieldPath }) => {
    const names = [resource.name, resource.namespace].flatMap((name) => name || []);
    const bare2 = names.reduce((text3, name) => text3.replaceAll(name, ""), message);
    const where2 = [constraint, action2, resource.kind, file, line2, via, environment2, fieldPath.at(-1)];
    return [JSON.stringify([...where2, message]), JSON.stringify([...where2, bare2, "unnamed"])];
  };
  const batchesOf = ({ targets = [], deliveries = [] }) => `${targets.join()} ${deliveries.join()}`;
  const isRendered = ({ targets, deliveries }) => targets ?? deliveries;
  const distinct = uniqueBy(
    findings.filter(isRendered),
    (each) => JSON.stringify([each.fingerprint, batchesOf(each), each.file, each.line, each.fieldPath])
  );
  const joined2 = [];
  const byCause = /* @__PURE__ */ new Map();
  const both = (one, other) => (one ?? other) && unique([...one ?? [], ...other ?? []]).sort();
  for (const finding of sortBy(distinct, (each) => [each.targets?.[0] ?? "", each.fingerprint, batchesOf(each)])) {
    const [causes, batch] = [causeOf(finding), batchesOf(finding)];
    const known = causes.flatMap((cause) => byCause.get(cause) ?? []).find(({ batches }) => !batches.has(batch));
    if (known) {
      const twin = known.finding;
      known.batches.add(batch);
      twin.targets = both(twin.targets, finding.targets);
      twin.deliveries = both(twin.deliveries, finding.deliveries);
      if (finding.status === "new") twin.status = "new";
      if (!finding.untouched) twin.untouched = void 0;
    } else {
      const first = { finding: { ...finding }, batches: /* @__PURE__ */ new Set([batch]) };
      joined2.push(first.finding);
      for (const cause of causes) byCause.set(cause, [...byCause.get(cause) ?? [], first]);
    }
  }
  return [...findings.filter((each) => !isRendered(each)), ...joined2];
}
var init_targets = __esm({
  "src/report/targets.ts"() {
    "use strict";
    init_collections();
  }
});

// src/report/assemble.ts
function problemsOnly(problems) {
  return {
    findings: [],
    problems,
    templates: [],
    constraints: [],
    exemptions: [],
    unchecked: problems.some(isError) ? ["*"] : [],
    summary: { files: 0, resources: 0 }
  };
}
function addProblems(report, problems, affected = []) {
  for (const problem of problems) report.problems.push(problem);
  if (problems.length > 0) for (const file of affected) report.unchecked.push(file);
}
function failsGate({ action: action2, untouched }, { failOn, policyImpact }) {
  if (failOn === "never" || untouched && policyImpact === "report") return false;
  return ACTIONS.indexOf(action2) <= ACTIONS.indexOf(failOn);
}
function assemble(reports, { gate, scope, shard }) {
  const findings = inOrder(joinTargets(reports.flatMap((report) => report.findings)));
  const { templates, constraints, exemptions } = joinPolicies(reports);
  const count2 = (action2) => findings.filter((finding) => finding.action === action2).length;
  const summary = {
    files: sum(reports.map((report) => report.summary.files)),
    resources: sum(reports.map((report) => report.summary.resources)),
    constraints: constraints.length,
    deny: count2("deny"),
    warn: count2("warn"),
    dryrun: count2("dryrun"),
    exempted: sum(exemptions.map((each) => each.count))
  };
  const found = reports.flatMap((report) => report.problems);
  const overall = shard || found.some(isError) ? [] : overallWarnings({ summary, exemptions, scope });
  const problems = uniqueBy(
    sortBy([...found, ...overall], ({ level, file, line: line2, message }) => [level, file ?? "", line2 ?? 0, message]),
    ({ file, line: line2, message }) => JSON.stringify([file, line2, message])
  );
  const result = resultOf({
    error: problems.some((problem) => gate.strict || isError(problem)),
    failed: findings.some((finding) => failsGate(finding, gate))
  });
  const unchecked = unique(reports.flatMap((report) => report.unchecked)).sort();
  const notes = unique(reports.flatMap((report) => report.notes ?? [])).sort();
  return {
    version: 1,
    result,
    findings,
    problems,
    summary,
    templates,
    constraints,
    exemptions,
    unchecked,
    notes: notes.length > 0 ? notes : void 0,
    gate,
    scope,
    shard
  };
}
function joinPolicies(reports) {
  const copiesOf = (listOf2, keyOf) => [
    ...groupBy(reports.flatMap(listOf2), keyOf).values()
  ];
  const templates = copiesOf(
    (report) => report.templates,
    ({ kind, file }) => `${kind}/${file}`
  ).map((copies) => copies.find(({ broken }) => broken) ?? copies[0]);
  const constraints = copiesOf(
    (report) => report.constraints,
    (each) => constraintKey(each, each.environment)
  ).map((copies) => ({
    ...copies.find(({ skipped }) => skipped) ?? copies[0],
    matched: sum(copies.map(({ matched }) => matched))
  }));
  const exemptions = copiesOf(
    (report) => report.exemptions,
    (each) => JSON.stringify({ ...each, count: 0 })
  ).map((copies) => ({ ...copies[0], count: sum(copies.map(({ count: count2 }) => count2)) }));
  return {
    templates: sortBy(templates, ({ kind, file }) => [kind, file]),
    constraints: sortBy(constraints, ({ environment: environment2, kind, name }) => [environment2 ?? "", kind, name]),
    exemptions
  };
}
function overallWarnings({ summary, exemptions, scope }) {
  const warnings = exemptions.filter(({ count: count2, expired }) => scope === "all" && count2 === 0 && !expired).map(({ file, line: line2 }) => ({
    level: "warning",
    file,
    line: line2,
    message: "This exemption matches no finding. Remove it."
  }));
  if (summary.resources === 0 && scope !== "change") {
    const message = "No manifests were found, so nothing was checked. Look at the folder, paths and exclude.";
    warnings.push({ level: "warning", message });
  }
  return warnings;
}
var gateOf, inOrder;
var init_assemble = __esm({
  "src/report/assemble.ts"() {
    "use strict";
    init_collections();
    init_problem();
    init_report();
    init_targets();
    gateOf = ({ failOn, strict, policyImpact }) => ({ failOn, strict, policyImpact });
    inOrder = (findings) => sortBy(findings, (each) => [
      each.file,
      each.line,
      each.column,
      each.constraint.name,
      each.constraint.kind,
      each.message,
      each.environment ?? "",
      each.fingerprint
    ]);
  }
});

// src/model/digest.ts
var import_node_crypto, sha256, digestOf;
var init_digest = __esm({
  "src/model/digest.ts"() {
    "use strict";
    import_node_crypto = require("node:crypto");
    sha256 = (content) => (0, import_node_crypto.createHash)("sha256").update(content).digest("hex");
    digestOf = (...parts) => sha256(JSON.stringify(parts)).slice(0, 32);
  }
});

// src/policies/shape.ts
function refusal({ object, origin }, path46, message) {
  return new ProblemError(problemAt(origin, path46, `${object.kind} ${nameOf(object)}: ${message}`));
}
function withoutNulls(value, keep = () => false) {
  if (!hasNull(value)) return value;
  const nulls = [...descendants(value)].filter(
    ([path46, child]) => child === null && typeof path46.at(-1) === "string" && !keep(path46)
  );
  return nulls.reduce((rest, [path46]) => changed(rest, { path: path46 }), value);
}
function conform(resource, schema, data2, cache, root = []) {
  const key = `valid-${digestOf(schema, data2)}`;
  const known = cache.getJson(key);
  if (known !== void 0) return known;
  const copy = JSON.parse(JSON.stringify(data2));
  const faults = validate(schema, copy).map((fault2) => ({ ...fault2, path: [...root, ...fault2.path] }));
  if (faults.length > 0) {
    throw new ProblemError(...faults.flatMap((fault2) => refusal(resource, fault2.path, describeFault(fault2)).problems));
  }
  cache.putJson(key, copy);
  return copy;
}
var hasNull;
var init_shape = __esm({
  "src/policies/shape.ts"() {
    "use strict";
    init_digest();
    init_field_path();
    init_json();
    init_problem();
    init_resource();
    init_schema_faults();
    init_schema();
    hasNull = (value) => value === null || isCollection(value) && Object.values(value).some(hasNull);
  }
});

// src/policies/match-schema.ts
function checkMatch(resource, match) {
  const refuseUnless = (valid, path46, message) => {
    if (!valid) throw refusal(resource, ["spec", "match", ...path46], message);
  };
  const checkWildcard = (pattern2, ...path46) => {
    const remedy = "Use lower-case letters, digits, - and :, with * only at the start or the end.";
    refuseUnless(WILDCARD.test(pattern2), path46, `Gatekeeper does not accept the name "${pattern2}". ${remedy}`);
  };
  checkWildcard(match.name ?? "", "name");
  for (const field of ["namespaces", "excludedNamespaces"]) {
    match[field]?.forEach((pattern2, index) => checkWildcard(pattern2, field, index));
  }
  for (const field of ["labelSelector", "namespaceSelector"]) {
    const checkLabel = (key, values, ...path46) => {
      const wrong = LABEL_KEY.test(key) ? values.find((value) => !LABEL_VALUE.test(value)) : key;
      const message = `"${wrong}" is not valid in a label. Use up to 63 letters, digits, -, _ and dots.`;
      refuseUnless(wrong === void 0, [field, ...path46], message);
    };
    for (const [key, value] of Object.entries(match[field]?.matchLabels ?? {}))
      checkLabel(key, [value], "matchLabels", key);
    match[field]?.matchExpressions?.forEach(({ key, operator, values = [] }, index) => {
      checkLabel(key, values, "matchExpressions", index);
      const needsValues = operator.endsWith("In");
      const message = needsValues ? `${operator} needs values. List at least one.` : `${operator} takes no values. Remove them.`;
      refuseUnless(needsValues === values.length > 0, [field, "matchExpressions", index], message);
    });
  }
}
var selector, MATCH, some2, APPLY_TO, WILDCARD, LABEL_VALUE, LABEL_KEY;
var init_match_schema = __esm({
  "src/policies/match-schema.ts"() {
    "use strict";
    init_schema();
    init_shape();
    selector = record({
      matchLabels: { type: "object", additionalProperties: text },
      matchExpressions: listOfType(
        record({ key: text, operator: oneOf("In", "NotIn", "Exists", "DoesNotExist"), values: texts }, ["key", "operator"])
      )
    });
    MATCH = record({
      kinds: listOfType(record({ apiGroups: texts, kinds: texts })),
      scope: text,
      namespaces: texts,
      excludedNamespaces: texts,
      name: text,
      labelSelector: selector,
      namespaceSelector: selector,
      source: oneOf("All", "Original", "Generated")
    });
    some2 = listOfType(text, 1);
    APPLY_TO = listOfType(
      record({ groups: some2, versions: some2, kinds: some2, operations: listOfType(oneOf("CREATE", "UPDATE", "*")) }, [
        "groups",
        "versions",
        "kinds"
      ]),
      1
    );
    WILDCARD = /^\*?[-:a-z\d]*\*?$/;
    LABEL_VALUE = /^([a-z\d]([-\w.]{0,61}[a-z\d])?)?$/i;
    LABEL_KEY = /^([a-z\d]([-a-z\d.]{0,251}[a-z\d])?\/)?[a-zA-Z\d]([-\w.]{0,61}[a-zA-Z\d])?$/;
  }
});

// src/policies/parameter-schema.ts
function toParameterSchema(root, legacy, refuse) {
  const convert = (node, path46, structural = true) => {
    if (!isObject(node)) return refuse(path46, "this part of the schema must be a mapping, such as {type: string}.");
    const open2 = legacy || !structural || node[PRESERVE] === true;
    if (structural) checkStructure(node, path46, legacy, refuse);
    const schema = valueRules(node, path46, refuse);
    if (isObject(node.properties)) {
      const entries = Object.entries(node.properties);
      schema.properties = Object.fromEntries(
        entries.map(([key, child]) => [key, convert(child ?? {}, [...path46, "properties", key], structural)])
      );
    }
    if (isObject(node.items)) schema.items = convert(node.items, [...path46, "items"], structural);
    if (isObject(node.additionalProperties)) {
      schema.additionalProperties = convert(node.additionalProperties, [...path46, "additionalProperties"], structural);
    } else if (node.additionalProperties === false || !open2 && node.additionalProperties !== true) {
      schema.additionalProperties = false;
    }
    for (const junction of ["allOf", "anyOf", "oneOf"]) {
      const branches = asList(node[junction]).map(
        (branch, index) => convert(branch, [...path46, junction, index], false)
      );
      if (branches.length > 0) schema[junction] = branches;
    }
    if (node.not) schema.not = convert(node.not, [...path46, "not"], false);
    return schema;
  };
  return convert(root, []);
}
function checkStructure(node, path46, legacy, refuse) {
  if (node.type && !TYPES.includes(asText(node.type) ?? "")) {
    refuse([...path46, "type"], `${JSON.stringify(node.type)} is not a schema type. Use ${listOf(TYPES, "or")}.`);
  }
  if (!legacy && !node.type && !node[PRESERVE] && !node[INT_OR_STRING]) {
    refuse(path46, "a v1 template needs a type at every level of its schema. Add one here, or set legacySchema: true.");
  }
  if (Array.isArray(node.items) || !legacy && node.type === "array" && !isObject(node.items)) {
    refuse([...path46, "items"], "an array needs one schema for its items. Write, for example, items: {type: string}.");
  }
  if (node.properties !== void 0 && !isObject(node.properties)) {
    refuse([...path46, "properties"], "properties must map each name to its schema. Make it a mapping.");
  }
  if (node.required !== void 0 && !Array.isArray(node.required)) {
    refuse([...path46, "required"], "required must be a list of names. Put it on the parent, as required: [name].");
  }
  for (const key of ["$ref", "patternProperties", "definitions", "dependencies", "uniqueItems"]) {
    if (node[key]) refuse([...path46, key], `Kubernetes does not allow ${key} in a schema. Remove it.`);
  }
}
function valueRules(node, path46, refuse) {
  const schema = {};
  const types = node[INT_OR_STRING] ? ["integer", "string"] : TYPES.filter((type) => type === node.type);
  if (node.nullable) schema["x-nullable"] = true;
  if (types.length > 0 && node.nullable) types.push("null");
  if (types.length > 0) schema.type = types.length > 1 ? types : types[0];
  for (const key of NUMERIC.filter((each) => node[each] !== void 0)) {
    if (typeof node[key] !== "number") refuse([...path46, key], `${key} must be a number. Change its value.`);
    const exclusive = `exclusive${key.replace("m", "M")}`;
    schema[node[exclusive] === true ? exclusive : key] = node[key];
  }
  for (const key of ["enum", "required"]) if (asList(node[key]).length > 0) schema[key] = node[key];
  if (node.default !== void 0) schema.default = node.default;
  if (typeof node.pattern === "string") {
    try {
      re2(node.pattern);
    } catch (error) {
      refuse([...path46, "pattern"], `the pattern is not valid (${messageOf(error)}). Write it in RE2 syntax.`);
    }
    schema.pattern = node.pattern;
  }
  return schema;
}
function keepsNull(schema, path46) {
  let node = schema;
  for (const step of path46) {
    const child = typeof step === "number" ? node.items : asObject(node.properties)[step] ?? node.additionalProperties;
    if (!isObject(child)) return true;
    node = child;
  }
  return node["x-nullable"] === true;
}
var TYPES, PRESERVE, INT_OR_STRING, NUMERIC;
var init_parameter_schema = __esm({
  "src/policies/parameter-schema.ts"() {
    "use strict";
    init_json();
    init_problem();
    init_re2();
    init_wording();
    TYPES = ["object", "array", "string", "integer", "number", "boolean"];
    PRESERVE = "x-kubernetes-preserve-unknown-fields";
    INT_OR_STRING = "x-kubernetes-int-or-string";
    NUMERIC = [
      "minimum",
      "maximum",
      "multipleOf",
      "minLength",
      "maxLength",
      "minItems",
      "maxItems",
      "minProperties",
      "maxProperties"
    ];
  }
});

// src/policies/constraint.ts
function readConstraint(resource, template, cache) {
  const { object, origin } = resource;
  const tidy2 = withoutNulls(object, (path46) => path46.length > 2 && path46[1] === "parameters");
  const { spec: spec2 = {} } = conform(resource, CONSTRAINT, tidy2, cache);
  const name = nameOf(object);
  if (name.length > 63 || !name.split(".").every((label) => /^[a-z\d]([-a-z\d]*[a-z\d])?$/.test(label))) {
    throw refusal(
      resource,
      ["metadata", "name"],
      "this is not a valid name. Use up to 63 lower-case letters, digits, - and dots."
    );
  }
  const match = spec2.match ?? {};
  checkMatch(resource, match);
  const parameters = object.spec ? parametersOf(resource, spec2.parameters, template, cache) : void 0;
  return {
    kind: object.kind,
    name,
    template,
    ...enforcementOf(resource, spec2),
    match,
    parameters,
    object: parameters === void 0 ? tidy2 : { ...tidy2, spec: { ...asObject(tidy2.spec), parameters } },
    origin
  };
}
function parametersOf(resource, given, { parameterSchema }, cache) {
  if (parameterSchema) {
    const parameters = given === void 0 ? void 0 : withoutNulls(given, (path46) => keepsNull(parameterSchema, path46));
    const schema = openRecord({ parameters: parameterSchema });
    return conform(resource, schema, { parameters }, cache, ["spec"]).parameters;
  }
  if (given === void 0) return void 0;
  const message = "its template declares no parameters. Remove them, or describe them in the template's openAPIV3Schema.";
  throw refusal(resource, ["spec", "parameters"], message);
}
function enforcementOf(resource, spec2) {
  const { enforcementAction = "deny", scopedEnforcementActions: scoped = [] } = spec2;
  if (enforcementAction !== "scoped") return { action: enforcementAction, reachesGator: true };
  if (scoped.length === 0) {
    throw refusal(
      resource,
      ["spec", "enforcementAction"],
      "a scoped action needs scopedEnforcementActions. List at least one."
    );
  }
  const actionAt = (...points) => strictest(
    scoped.filter((each) => each.enforcementPoints.some(({ name }) => points.includes(name))).map((each) => each.action)
  );
  const gator = actionAt("gator.gatekeeper.sh", "*");
  return {
    action: gator ?? actionAt("validation.gatekeeper.sh", "vap.k8s.io") ?? "dryrun",
    reachesGator: gator !== void 0
  };
}
var enforcementPoints, CONSTRAINT;
var init_constraint = __esm({
  "src/policies/constraint.ts"() {
    "use strict";
    init_json();
    init_report();
    init_resource();
    init_schema();
    init_match_schema();
    init_parameter_schema();
    init_shape();
    enforcementPoints = listOfType(record({ name: text }, ["name"]));
    CONSTRAINT = record(
      {
        apiVersion: oneOf("constraints.gatekeeper.sh/v1beta1", "constraints.gatekeeper.sh/v1alpha1"),
        kind: text,
        metadata: openRecord({ name: text }, ["name"]),
        spec: record({
          enforcementAction: oneOf(...ACTIONS, "scoped"),
          scopedEnforcementActions: listOfType(
            record({ action: oneOf(...ACTIONS), enforcementPoints }, ["action", "enforcementPoints"])
          ),
          match: MATCH,
          parameters: {}
        }),
        status: {}
      },
      ["metadata"]
    );
  }
});

// src/policies/copies.ts
function withoutCopies(copies, problems) {
  const groups = groupBy(copies, ({ resource: { object } }) => `${groupOf(object)}/${object.kind}/${nameOf(object)}`);
  return [...groups.values()].map((all) => {
    const delivered = all.filter(({ delivery }) => delivery);
    const byCluster = [
      ...groupBy(delivered.length > 0 ? delivered : all, ({ delivery }) => delivery?.cluster).values()
    ];
    for (const [{ resource: first }, ...others] of byCluster) {
      for (const { resource: other } of others.filter(
        ({ resource }) => !(0, import_node_util2.isDeepStrictEqual)(resource.object.spec, first.object.spec)
      )) {
        const message = `${other.object.kind} ${nameOf(other.object)} in ${where(other)} differs from the one in ${where(first)}, and a cluster can hold only one. Rename one, or give each cluster its own policies under environments in .gatelint.yaml.`;
        problems.push(problemAt(other.origin, ["metadata", "name"], message));
      }
    }
    return (sortBy(
      byCluster.map(([first]) => first),
      (each) => [leniency(each)]
    )[0] ?? all[0]).resource;
  });
}
var import_node_util2, leniency, where;
var init_copies = __esm({
  "src/policies/copies.ts"() {
    "use strict";
    import_node_util2 = require("node:util");
    init_collections();
    init_field_path();
    init_problem();
    init_resource();
    leniency = ({ resource }) => ["warn", "dryrun"].indexOf(valueAt(resource.object, ["spec", "enforcementAction"]));
    where = ({ target: target2, origin }) => target2 ? `${origin.file} as rendered by ${target2}` : origin.file;
  }
});

// src/policies/expansion.ts
function readExpansion(resource, cache) {
  const { applyTo, templateSource, generatedGVK: generatedGVK2, enforcementAction } = conform(
    resource,
    EXPANSION,
    withoutNulls(resource.object),
    cache
  ).spec;
  return {
    name: nameOf(resource.object),
    applyTo,
    source: templateSource.split("."),
    generated: { apiVersion: apiVersionOf(generatedGVK2.group ?? "", generatedGVK2.version), kind: generatedGVK2.kind },
    action: enforcementAction || void 0,
    origin: resource.origin
  };
}
var generatedGVK, spec, EXPANSION;
var init_expansion = __esm({
  "src/policies/expansion.ts"() {
    "use strict";
    init_report();
    init_resource();
    init_schema();
    init_match_schema();
    init_shape();
    generatedGVK = record({ group: text, version: text, kind: text }, ["version", "kind"]);
    spec = record(
      { applyTo: APPLY_TO, templateSource: text, generatedGVK, enforcementAction: oneOf(...ACTIONS, "") },
      ["applyTo", "templateSource", "generatedGVK"]
    );
    EXPANSION = openRecord({ metadata: openRecord({ name: text }, ["name"]), spec }, ["metadata", "spec"]);
  }
});

// src/policies/foreign.ts
function foreignPolicies(resources2) {
  return Object.entries(ENGINES).flatMap(([name, isIts]) => {
    const [first, ...others] = uniqueBy(
      resources2.filter(({ object }) => isIts(object)),
      ({ object }) => identityOf(refOf(object))
    );
    const message = `${name} are not evaluated (${others.length + 1} found), so the cluster may refuse more than gatelint does. Check them with another tool; to drop this warning, narrow policies.`;
    return first ? [asWarning(problemAt(first.origin, ["kind"], message))] : [];
  });
}
var ENGINES;
var init_foreign = __esm({
  "src/policies/foreign.ts"() {
    "use strict";
    init_collections();
    init_problem();
    init_resource();
    ENGINES = {
      "Kyverno policies": (object) => /(^|\.)kyverno\.io$/.test(groupOf(object)) && object.kind.endsWith("Policy"),
      ValidatingAdmissionPolicies: (object) => isKind(object, "admissionregistration.k8s.io", "ValidatingAdmissionPolicy")
    };
  }
});

// src/policies/location.ts
function parseLocation(text3) {
  const matches3 = [...text3.matchAll(STEP)];
  if (matches3.length === 0 || matches3.map(([whole2]) => whole2).join("") !== text3) return void 0;
  return matches3.flatMap(([, field = "", key, value = ""]) => {
    const item = key && {
      key: unquoted(key),
      value: value === "*" ? void 0 : keyValue(value)
    };
    return [{ field: unquoted(field) }, ...item ? [item] : []];
  });
}
var WORD, STEP, unquoted, keyValue;
var init_location = __esm({
  "src/policies/location.ts"() {
    "use strict";
    WORD = String.raw`[\w-]+|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`;
    STEP = new RegExp(String.raw`\s*(${WORD})\s*(?:\[\s*(${WORD})\s*:\s*(\*|${WORD})\s*\]\s*)?(?:\.(?!$)|$)`, "gy");
    unquoted = (word) => /^["']/.test(word) ? word.slice(1, -1).replace(/\\(.)/g, "$1") : word;
    keyValue = (word) => /^\d+$/.test(word) ? Number(word) : unquoted(word);
  }
});

// src/policies/mutator.ts
function schemaOf(parameters, needsApplyTo = true) {
  const spec2 = record({ applyTo: APPLY_TO, match: MATCH, location: text, parameters }, [
    "location",
    "parameters",
    ...needsApplyTo ? ["applyTo"] : []
  ]);
  return openRecord({ spec: spec2 }, ["spec"]);
}
function readMutator(resource, cache) {
  if (!Object.hasOwn(SCHEMAS, resource.object.kind))
    throw refusal(resource, ["kind"], `Gatekeeper has no such mutator. Use ${listOf(Object.keys(SCHEMAS), "or")}.`);
  const kind = resource.object.kind;
  const { spec: spec2 } = conform(
    resource,
    SCHEMAS[kind],
    withoutNulls(resource.object, (path46) => path46.includes("value")),
    cache
  );
  const { applyTo, match = {}, parameters } = spec2;
  checkMatch(resource, match);
  const parse5 = (location2, path46) => {
    const steps = parseLocation(location2);
    if (!steps)
      throw refusal(resource, path46, `"${location2}" is not a path. Write it like spec.containers[name: *].image.`);
    return steps;
  };
  const location = parse5(spec2.location, ["spec", "location"]);
  const mustExist = new Map(kind === "AssignMetadata" ? [[location.length - 1, false]] : []);
  parameters.pathTests?.forEach(({ subPath, condition }, index) => {
    const path46 = ["spec", "parameters", "pathTests", index, "subPath"];
    const steps = parse5(subPath, path46);
    if (!(0, import_node_util3.isDeepStrictEqual)(steps, location.slice(0, steps.length)))
      throw refusal(resource, path46, "a subPath must be a start of the location. Change one of them.");
    mustExist.set(steps.length - 1, condition === "MustExist");
  });
  const valueKey = Object.keys(parameters).find((key) => /^(assign|values)/.test(key)) ?? "assign";
  const valuePath = ["spec", "parameters", valueKey, "value"];
  const mutator = {
    kind,
    name: nameOf(resource.object),
    applyTo,
    match,
    location,
    mustExist,
    parameters,
    valuePath,
    origin: resource.origin
  };
  const [ofValue, ofLocation] = [objectionToValue(mutator), objectionToLocation(mutator)];
  if (ofValue) throw refusal(resource, valuePath, ofValue);
  if (ofLocation) throw refusal(resource, ["spec", "location"], ofLocation);
  return mutator;
}
function objectionToValue({ kind, parameters }) {
  const { assign: assign2, assignDomain, assignPath, assignTag } = parameters;
  const { value, fromMetadata, externalData } = asObject(assign2);
  if (externalData)
    return "it takes its value from an external provider, which gatelint cannot ask. Leave it out of policies.";
  if (assign2 && value === void 0 === (fromMetadata === void 0))
    return "assign needs either value or fromMetadata. Give one.";
  if (kind === "AssignMetadata" && value !== void 0 && typeof value !== "string")
    return "a label or annotation must be a string. Put it in quotes.";
  const hasImagePart = (assignDomain ?? assignPath ?? assignTag) !== void 0;
  if (kind === "AssignImage" && (!hasImagePart || typeof assignTag === "string" && !/^[:@]/.test(assignTag)))
    return "it needs assignDomain, assignPath, or an assignTag that starts with : or @. Give one.";
  return void 0;
}
function objectionToLocation({ kind, location, parameters }) {
  const fields = location.map((step) => "field" in step ? step.field : void 0);
  const [root, section3 = "", key] = fields;
  if (kind === "AssignMetadata") {
    const isAllowed = root === "metadata" && /^(labels|annotations)$/.test(section3) && key && fields.length === 3;
    return isAllowed ? void 0 : "it can set only a label or an annotation. Use metadata.labels.KEY or metadata.annotations.KEY.";
  }
  if (root === "metadata") return "it cannot change metadata. Use AssignMetadata.";
  const [parent, last] = [location.at(-2), location.at(-1)];
  if (parent && "key" in parent && parent.key === fields.at(-1))
    return "it would change the key by which it finds the item. Set another field.";
  if (!last || !("key" in last)) return void 0;
  const assigned = asObject(asObject(parameters.assign).value);
  return kind === "Assign" && last.value !== void 0 && assigned[last.key] === last.value ? void 0 : "only Assign may end at a list item, and its value must have that item's key. End at a field.";
}
var import_node_util3, pathTests, assign, SCHEMAS;
var init_mutator = __esm({
  "src/policies/mutator.ts"() {
    "use strict";
    import_node_util3 = require("node:util");
    init_json();
    init_resource();
    init_schema();
    init_wording();
    init_location();
    init_match_schema();
    init_shape();
    pathTests = listOfType(
      record({ subPath: text, condition: oneOf("MustExist", "MustNotExist") }, ["subPath", "condition"])
    );
    assign = record({
      value: {},
      fromMetadata: record({ field: oneOf("name", "namespace") }, ["field"]),
      externalData: {}
    });
    SCHEMAS = {
      Assign: schemaOf(record({ assign, pathTests }, ["assign"])),
      AssignMetadata: schemaOf(record({ assign }, ["assign"]), false),
      AssignImage: schemaOf(record({ assignDomain: text, assignPath: text, assignTag: text, pathTests })),
      ModifySet: schemaOf(
        record(
          { operation: oneOf("merge", "prune"), values: record({ fromList: { type: "array" } }, ["fromList"]), pathTests },
          ["values"]
        )
      )
    };
  }
});

// src/kubernetes/selector.ts
function selects({ matchLabels = {}, matchExpressions = [] }, { labels, known }) {
  const equalities = Object.entries(matchLabels).map(([key, value]) => ({ key, operator: "In", values: [value] }));
  const answers2 = [...equalities, ...matchExpressions].map(({ key, operator, values = [] }) => {
    const label = childOf(labels, key);
    if (label === void 0 && !known) return void 0;
    const holds = operator.endsWith("In") ? typeof label === "string" && values.includes(label) : label !== void 0;
    return holds === (operator === "In" || operator === "Exists");
  });
  if (answers2.includes(false)) return false;
  return answers2.includes(void 0) ? void 0 : true;
}
var asSelector;
var init_selector = __esm({
  "src/kubernetes/selector.ts"() {
    "use strict";
    init_field_path();
    init_json();
    asSelector = (value) => ({
      matchLabels: asObject(childOf(value, "matchLabels")),
      matchExpressions: asObjects(childOf(value, "matchExpressions")).map(({ key, operator, values }) => ({
        key: asText(key) ?? "",
        operator: asText(operator) ?? "",
        values: asTexts(values)
      }))
    });
  }
});

// src/policies/reach.ts
function effectiveConfigs(resources2, problems) {
  const homes = resources2.flatMap((each) => webhooksIn(each)).flatMap((each) => asText(valueAt(each, ["clientConfig", "service", "namespace"])) ?? []);
  const isHome = (name) => homes.length > 0 ? homes.includes(name) : name.includes("gatekeeper");
  return resources2.filter(({ object, origin }) => {
    if (!isKind(object, "config.gatekeeper.sh", "Config")) return false;
    const home = namespaceOf(object);
    const passOver = (field, which, remedy2) => {
      const message = `Gatekeeper reads only the Config ${which}, so this one excludes and syncs nothing. ${remedy2}`;
      problems.push(asWarning(problemAt(origin, ["metadata", field], message)));
      return false;
    };
    if (nameOf(object) !== "config") return passOver("name", 'named "config"', "Rename it.");
    if (home === void 0 || isHome(home)) return true;
    const remedy = `Move it to ${homes[0] ?? `${HOME}, or, if Gatekeeper runs here, add its webhook configuration to the repository`}.`;
    return passOver("namespace", "in its own namespace", remedy);
  });
}
function reachOf(resources2, configs) {
  const operator = resources2.find(({ object }) => isKind(object, "operator.gatekeeper.sh", "Gatekeeper"))?.object;
  const settings = asObject(operator?.spec);
  const own = configs.flatMap(({ object }) => asObjects(valueAt(object, ["spec", "match"])));
  const { matches: matches3, disableDefaultMatches } = asObject(settings.config);
  const entries = own.length > 0 || !operator ? own : [...disableDefaultMatches ? [] : [OPERATORS_EXCLUSIONS], ...asObjects(matches3)];
  const reach = (name, process2, ofOperator) => {
    const configured2 = resources2.flatMap((each) => webhooksIn(each, name));
    const fallback = { namespaceSelector: asObject(ofOperator).namespaceSelector ?? DEFAULT_SELECTOR };
    return {
      webhooks: (configured2.length > 0 ? configured2 : [fallback]).map(
        ({ namespaceSelector, objectSelector, rules }) => ({
          namespaceSelector: asSelector(namespaceSelector),
          objectSelector: asSelector(objectSelector),
          rules: rules ? asObjects(rules) : void 0
        })
      ),
      excluded: entries.filter(({ processes }) => asTexts(processes).some((each) => each === "*" || each === process2)).flatMap((entry) => asTexts(entry.excludedNamespaces))
    };
  };
  const mutation = reach("mutation", "mutation-webhook", settings.mutatingWebhookConfig ?? settings.webhook);
  return {
    validation: reach("validation", "webhook", settings.webhook),
    mutation: settings.mutatingWebhook === "Disabled" ? { ...mutation, webhooks: [] } : mutation
  };
}
var IGNORE_LABEL, HOME, DEFAULT_SELECTOR, OPERATORS_EXCLUSIONS, webhooksIn, configuresWebhooks;
var init_reach = __esm({
  "src/policies/reach.ts"() {
    "use strict";
    init_selector();
    init_field_path();
    init_json();
    init_problem();
    init_resource();
    IGNORE_LABEL = "admission.gatekeeper.sh/ignore";
    HOME = "gatekeeper-system";
    DEFAULT_SELECTOR = {
      matchExpressions: [
        { key: IGNORE_LABEL, operator: "DoesNotExist" },
        { key: "kubernetes.io/metadata.name", operator: "NotIn", values: [HOME] }
      ]
    };
    OPERATORS_EXCLUSIONS = {
      excludedNamespaces: [
        "kube-*",
        "multicluster-engine",
        "hypershift",
        "hive",
        "rhacs-operator",
        "open-cluster-*",
        "openshift-*"
      ],
      processes: ["webhook", "mutation-webhook"]
    };
    webhooksIn = ({ object }, name) => groupOf(object) === "admissionregistration.k8s.io" ? asObjects(object.webhooks).filter(
      (each) => new RegExp(`^(${name ?? "validation|mutation"})\\.gatekeeper\\.sh$`).test(asText(each.name) ?? "")
    ) : [];
    configuresWebhooks = (resource) => webhooksIn(resource).length > 0;
  }
});

// src/policies/template.ts
function readTemplate(resource, preferred, cache) {
  const { metadata, spec: spec2 } = conform(resource, TEMPLATE, withoutNulls(resource.object), cache);
  const { names, validation } = spec2.crd.spec;
  if (nameOf(resource.object) !== names.kind.toLowerCase()) {
    const message = `its name must be its kind in lower case. Name it ${names.kind.toLowerCase()}.`;
    throw refusal(resource, ["metadata", "name"], message);
  }
  if (!/^[a-z]([-a-z\d]*[a-z\d])?$/i.test(names.kind)) {
    throw refusal(
      resource,
      ["spec", "crd", "spec", "names", "kind"],
      "its kind is not a valid name. Use letters and digits."
    );
  }
  if (spec2.targets.length > 1)
    throw refusal(resource, ["spec", "targets", 1], "Gatekeeper allows one target. Remove the others.");
  const legacy = validation?.legacySchema ?? !resource.object.apiVersion.endsWith("/v1");
  const openApi = validation?.openAPIV3Schema ?? (legacy ? {} : void 0);
  const refuse = (path46, message) => {
    throw refusal(resource, [...SCHEMA_PATH, ...path46], message);
  };
  const [first, second] = preferred === "cel" ? [celCode, regoCode] : [regoCode, celCode];
  const code = first(resource, spec2.targets[0], cache) ?? second(resource, spec2.targets[0], cache);
  if (!code)
    throw refusal(
      resource,
      TARGET_PATH,
      "it has no code. Add rego, or code for the engine Rego or K8sNativeValidation."
    );
  return {
    kind: names.kind,
    annotations: metadata.annotations ?? {},
    code,
    parameterSchema: openApi === void 0 ? void 0 : toParameterSchema(openApi, legacy, refuse),
    operations: spec2.targets[0].operations ?? [],
    origin: resource.origin
  };
}
function sourceFor(target2, engine) {
  const index = target2.code?.findIndex((code2) => code2.engine === engine) ?? -1;
  const code = target2.code?.[index];
  return code && { source: code.source, path: [...TARGET_PATH, "code", index, "source"] };
}
function regoCode(resource, target2, cache) {
  const found = target2.rego ? { source: { rego: target2.rego, libs: target2.libs }, path: TARGET_PATH } : sourceFor(target2, "Rego");
  if (!found) return void 0;
  const { rego = "", libs = [], version } = conform(resource, REGO_SOURCE, found.source, cache, found.path);
  const module2 = (source, ...path46) => ({
    text: source,
    version: version === "v1" ? "v1" : "v0",
    origin: resource.origin,
    path: [...found.path, ...path46]
  });
  const modules2 = [module2(rego, "rego"), ...libs.map((lib, index) => module2(lib, "libs", index))];
  return { engine: "rego", dialect: { name: "gatekeeper" }, modules: modules2 };
}
function celCode(resource, target2, cache) {
  const found = sourceFor(target2, "K8sNativeValidation");
  if (!found) return void 0;
  return {
    engine: "cel",
    source: conform(resource, CEL_SOURCE, found.source, cache, found.path),
    path: found.path
  };
}
var TARGET, TARGET_PATH, SCHEMA_PATH, crd, target, TEMPLATE, REGO_SOURCE, named, CEL_SOURCE;
var init_template = __esm({
  "src/policies/template.ts"() {
    "use strict";
    init_resource();
    init_schema();
    init_parameter_schema();
    init_shape();
    TARGET = "admission.k8s.gatekeeper.sh";
    TARGET_PATH = ["spec", "targets", 0];
    SCHEMA_PATH = ["spec", "crd", "spec", "validation", "openAPIV3Schema"];
    crd = openRecord(
      {
        names: openRecord({ kind: text }, ["kind"]),
        validation: openRecord({ legacySchema: { type: "boolean" }, openAPIV3Schema: { type: "object" } })
      },
      ["names"]
    );
    target = openRecord(
      {
        target: oneOf(TARGET),
        rego: text,
        libs: texts,
        operations: listOfType(oneOf("CREATE", "UPDATE", "DELETE", "CONNECT", "*")),
        code: listOfType(openRecord({ engine: text, source: { type: "object" } }, ["engine", "source"]))
      },
      ["target"]
    );
    TEMPLATE = openRecord(
      {
        apiVersion: oneOf(...["v1", "v1beta1", "v1alpha1"].map((version) => `templates.gatekeeper.sh/${version}`)),
        metadata: openRecord({ name: text, annotations: { type: "object", additionalProperties: text } }, ["name"]),
        spec: openRecord({ crd: openRecord({ spec: crd }, ["spec"]), targets: listOfType(target, 1) }, ["crd", "targets"])
      },
      ["metadata", "spec"]
    );
    REGO_SOURCE = openRecord({ rego: text, libs: texts, version: text }, ["rego"]);
    named = listOfType(openRecord({ name: text, expression: text }, ["name", "expression"]));
    CEL_SOURCE = openRecord({
      variables: named,
      matchConditions: named,
      matchCondition: named,
      validations: listOfType(openRecord({ expression: text, message: text, messageExpression: text }, ["expression"])),
      failurePolicy: oneOf("Fail", "Ignore")
    });
  }
});

// src/policies/rego/file.ts
function regoFile(text3, origin, path46 = []) {
  const code = codeOf(text3.replace(/\["(\w+)"\]/g, ".$1"));
  const [, indent2 = "", name = ""] = /^([ \t]*)package\s+([\w.]+)/m.exec(code) ?? [];
  const heads = [
    ...code.matchAll(new RegExp(`^${indent2}(?:default\\s+)?(?!package\\b|import\\b|else\\b)(\\w+)(?![\\w(])`, "gm"))
  ];
  return {
    text: text3,
    origin,
    path: path46,
    version: isV1(text3) ? "likely-v1" : "likely-v0",
    package: name,
    rules: unique(heads.map(([, rule = ""]) => rule)),
    references: unique([...code.matchAll(/(?<![\w.])data\.([\w.]*\w)/g)].map(([, reference = ""]) => reference))
  };
}
function librariesOf(policy, all) {
  const home = policy[0]?.origin.file.split("/") ?? [];
  const nearness = ({ origin }) => origin.file.split("/").findIndex((step, depth) => step !== home[depth]);
  const found = new Set(policy);
  const visit = (file) => {
    for (const reference of file.references) {
      const exact = all.filter((each) => isWithin(reference, each.package));
      const longest = sortBy(exact, (each) => [-each.package.length])[0]?.package;
      const named2 = longest === void 0 ? all.filter((each) => isWithin(each.package, reference)) : exact.filter((each) => each.package === longest);
      const isNearest = (each) => !named2.some((other) => other.package === each.package && nearness(other) > nearness(each));
      for (const library of named2.filter(isNearest)) {
        if (found.has(library) || policy.some((each) => each.package === library.package)) continue;
        found.add(library);
        visit(library);
      }
    }
  };
  policy.forEach(visit);
  return [...found].slice(policy.length);
}
var COMMENT_OR_STRING, V1_HEAD, codeOf, isV1, isWithin;
var init_file = __esm({
  "src/policies/rego/file.ts"() {
    "use strict";
    init_collections();
    COMMENT_OR_STRING = /#.*|"(?:[^"\\\n]|\\.)*"|`[^`]*`/g;
    V1_HEAD = /^(?!import )\w[^\n{]*\b(if|contains)\b(?!\()|^\} if\b/m;
    codeOf = (text3) => text3.replace(COMMENT_OR_STRING, (token) => token.startsWith("#") ? "" : '""');
    isV1 = (text3) => /^import rego\.v1/m.test(text3) || V1_HEAD.test(codeOf(text3)) && !/^import future\.keywords/m.test(text3);
    isWithin = (reference, name) => `${reference}.`.startsWith(`${name}.`);
  }
});

// src/model/limits.ts
var LIMITS;
var init_limits = __esm({
  "src/model/limits.ts"() {
    "use strict";
    LIMITS = {
      fileMegabytes: 64,
      nestingDepth: 200,
      /** Values that aliases may add to one YAML document. */
      aliasValues: 2e5,
      renderSeconds: 120,
      /** For one remote chart: a download, and the archive unpacked. */
      chartMegabytes: 64,
      fetchSeconds: 60,
      /** Appliers that apply appliers. */
      deliveryDepth: 20,
      /** Of one generator of an ApplicationSet. */
      applications: 1e4
    };
  }
});

// src/yaml/continuations.ts
function indentContinuations(text3) {
  const lineEnd2 = (from) => text3.indexOf("\n", from) + 1 || text3.length;
  let result = "";
  let blockIndent = Infinity;
  for (let start = 0, end; start < text3.length; start = end) {
    end = lineEnd2(start);
    const line2 = text3.slice(start, Math.min(end, start + LONGEST_KEY));
    const indent2 = line2.search(/\S/);
    const insideBlock = indent2 < 0 || indent2 > blockIndent;
    VALUE_START.lastIndex = 0;
    const [head, dashes = "", , opener] = (insideBlock ? void 0 : VALUE_START.exec(line2)) ?? [];
    if (!insideBlock) blockIndent = opener && "|>".includes(opener.charAt(0)) ? indent2 : Infinity;
    if (head && blockIndent === Infinity) end = lineEnd2(endOfFlow(text3, start + head.length - 1));
    result += text3.slice(start, end).replace(/\n(?=.)/g, `
${" ".repeat(dashes.length + 1)}`);
  }
  return result;
}
function endOfFlow(text3, start) {
  let depth = 0;
  FLOW_TOKEN.lastIndex = start;
  for (let token; token = FLOW_TOKEN.exec(text3); ) {
    if (token[0] === "[" || token[0] === "{") depth++;
    else if (token[0] === "]" || token[0] === "}") depth--;
    if (depth <= 0) return FLOW_TOKEN.lastIndex;
  }
  return text3.length;
}
var KEY, VALUE_START, FLOW_TOKEN, LONGEST_KEY;
var init_continuations = __esm({
  "src/yaml/continuations.ts"() {
    "use strict";
    KEY = String.raw`(?:"[^"\n]*"|'[^'\n]*'|[^\s"'[{#][^\n#]*?)[ \t]*:[ \t]+`;
    VALUE_START = new RegExp(
      String.raw`(( *)(?:- +)*)(?:${KEY})?(?:[&!]\S* +)*(["'[{]|[|>][-+\d]*[ \t]*(?:#.*)?$)`,
      "my"
    );
    FLOW_TOKEN = /"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'|(?<=\s)#[^\n]*|[[\]{}]|[^\s[\]{},:"'][^\s[\]{},]*/gs;
    LONGEST_KEY = 1024;
  }
});

// src/yaml/scalars.ts
function typePlainScalar(text3) {
  const word = text3.length <= 5 ? WORDS.get(text3) : void 0;
  if (word !== void 0) return word;
  if (!/^[-+\d]/.test(text3) && !BARE_FRACTION.test(text3)) return text3;
  const digits = text3.replaceAll("_", "");
  const [, sign2, magnitude] = INTEGER.exec(digits.replace(/^0b([-+])(?=[01]+$)/, "$10b")) ?? [];
  if (magnitude) {
    const value = BigInt(magnitude.replace(/^0(?=\d)/, "0o"));
    const fits = sign2 === "-" ? value <= 2n ** 63n : value < 2n ** (sign2 ? 63n : 64n);
    if (fits) return Number(sign2 === "-" ? -value : value);
  }
  return FLOAT.test(digits) && Number.isFinite(Number(digits)) ? Number(digits) + 0 : text3;
}
var spelled, WORDS, INTEGER, FLOAT, BARE_FRACTION;
var init_scalars = __esm({
  "src/yaml/scalars.ts"() {
    "use strict";
    spelled = (value, spellings) => spellings.split(" ").map((word) => [word, value]);
    WORDS = new Map([
      ...spelled(true, "y Y yes Yes YES true True TRUE on On ON"),
      ...spelled(false, "n N no No NO false False FALSE off Off OFF"),
      ...spelled(null, " ~ null Null NULL"),
      ...spelled(NaN, ".nan .NaN .NAN"),
      ...spelled(Infinity, ".inf .Inf .INF +.inf +.Inf +.INF"),
      ...spelled(-Infinity, "-.inf -.Inf -.INF")
    ]);
    INTEGER = /^([-+]?)(0x[\da-f]+|0o[0-7]+|0b[01]+|0[0-7]*|[1-9]\d*)$/i;
    FLOAT = /^[-+]?(\.\d+|\d+(\.\d*)?)(e[-+]?\d+)?$/i;
    BARE_FRACTION = /^\.\d+(_\d+)*(e[-+]?\d+(_\d+)*)?$/i;
  }
});

// src/yaml/outline.ts
function lineAt(text3, offset) {
  let line2 = 0;
  for (let at = text3.indexOf("\n"); at >= 0 && at < offset; at = text3.indexOf("\n", at + 1)) line2++;
  return line2;
}
function outlineOf(original) {
  let text3 = original;
  let document2 = parse(text3);
  const [error] = document2.errors;
  if (error) {
    text3 = indentContinuations(original);
    document2 = parse(text3);
    const [remaining] = document2.errors;
    if (document2.errors.some(({ code }) => code === "RESOURCE_EXHAUSTION")) throw tooDeep();
    if (remaining) {
      const isUnclosed = remaining.code === "MISSING_CHAR" || /^\s*$|^[[{"']/.test(text3.slice(remaining.pos[0]));
      const [{ message, pos }, source] = isUnclosed ? [error, original] : [remaining, text3];
      const line2 = lineAt(source, Math.min(pos[0], source.trimEnd().length));
      throw new YamlFault(`This is not valid YAML: ${message.replace(/:.*/s, "")}. Correct the syntax here.`, line2);
    }
  }
  return { root: new OutlineBuilder(text3).entryOf(document2.contents, 0), text: text3 };
}
var YamlFault, tooDeep, parse, OutlineBuilder;
var init_outline = __esm({
  "src/yaml/outline.ts"() {
    "use strict";
    init_json();
    init_limits();
    init_packages();
    init_continuations();
    init_scalars();
    YamlFault = class extends Error {
      constructor(message, line2 = 0) {
        super(message);
        this.line = line2;
      }
      line;
    };
    tooDeep = () => new YamlFault(`Values are nested deeper than the limit of ${LIMITS.nestingDepth} levels. Flatten the document.`);
    parse = (text3) => yamlPackage().parseDocument(text3, {
      schema: "failsafe",
      uniqueKeys: false,
      prettyErrors: false,
      resolveKnownTags: false
    });
    OutlineBuilder = class {
      constructor(text3) {
        this.text = text3;
      }
      text;
      anchors = /* @__PURE__ */ new Map();
      aliased = 0;
      entryOf(node, depth, keyStart) {
        const [valueStart, end] = node?.range ?? [keyStart ?? 0, keyStart ?? 0];
        if (yamlPackage().isAlias(node)) return this.follow(node.source, valueStart, depth);
        if (depth > LIMITS.nestingDepth) throw tooDeep();
        const entry = { value: null, start: keyStart ?? valueStart, valueStart, end, size: 1, height: 0 };
        if (yamlPackage().isScalar(node)) entry.value = this.scalar(node);
        else if (node) {
          entry.flow = node.flow;
          entry.children = yamlPackage().isMap(node) ? this.fields(node, depth) : new Map(node.items.map((item, index) => [index, this.entryOf(item, depth + 1)]));
          const object = {};
          const list2 = [];
          for (const [step, child] of entry.children) {
            if (typeof step === "string") setKey(object, step, child.value);
            else list2.push(child.value);
            entry.size += child.size;
            entry.height = Math.max(entry.height, child.height + 1);
          }
          entry.value = yamlPackage().isMap(node) ? object : list2;
        }
        if (node?.anchor) this.anchors.set(node.anchor, entry);
        return entry;
      }
      fields(map, depth) {
        const fields = /* @__PURE__ */ new Map();
        for (const pair of map.items) {
          const key = this.entryOf(pair.key, depth + 1);
          const entry = this.entryOf(pair.value, depth + 1, pair.key.range[0]);
          if (key.value === "<<" && yamlPackage().isScalar(pair.key) && pair.key.type === "PLAIN") {
            const merged2 = Array.isArray(entry.value) ? [...entry.children?.values() ?? []].reverse() : [entry];
            for (const { children, value } of merged2) {
              if (!children || Array.isArray(value))
                this.refuse("Only mappings can be merged. Put one after <<.", key.start);
              for (const [step, child] of children) fields.set(step, child);
            }
          } else if (typeof key.value === "object") {
            this.refuse(
              "This key is not a string. If it is a {{ template }}, render it first or exclude the file.",
              key.start
            );
          } else fields.set(String(key.value), entry);
        }
        return fields;
      }
      scalar(node) {
        const text3 = node.source;
        if (node.tag?.endsWith(":binary")) return Buffer.from(text3, "base64").toString();
        const typed3 = node.tag ? /:(int|float|bool|null)$/.test(node.tag) : node.type === "PLAIN";
        const value = typed3 ? typePlainScalar(text3) : text3;
        if (typeof value === "number" && !Number.isFinite(value)) {
          this.refuse(`${text3} is not a number that Kubernetes can store. Quote it.`, node.range[0]);
        }
        return value;
      }
      follow(name, offset, depth) {
        const entry = this.anchors.get(name);
        if (!entry)
          this.refuse(
            "This alias has no finished anchor above it in the document. Define one, or quote the value.",
            offset
          );
        if (depth + entry.height > LIMITS.nestingDepth) throw tooDeep();
        if ((this.aliased += entry.size) > LIMITS.aliasValues) {
          this.refuse(`Aliases expand to more than the limit of ${LIMITS.aliasValues} values. Nest fewer aliases.`, offset);
        }
        return entry;
      }
      refuse(message, offset) {
        throw new YamlFault(message, lineAt(this.text, offset));
      }
    };
  }
});

// src/yaml/edit.ts
function editFor({ root, text: text3, isLiteral }, change, read4) {
  const parent = change.path.slice(0, -1).reduce((entry2, step) => entry2?.children?.get(step), root);
  const entry = parent?.children?.get(change.path.at(-1) ?? "");
  if (!parent || !entry) return void 0;
  const [from, to] = change.value === void 0 ? removalSpan(text3, parent, entry) : [entry.valueStart, entry.end];
  const inserted = change.value === void 0 ? "" : JSON.stringify(change.value);
  const edited3 = text3.slice(0, from) + inserted + text3.slice(to);
  const isPlainFlip = isLiteral && typeof entry.value === "boolean" && typeof change.value === "boolean";
  if (!isPlainFlip && !(0, import_node_util4.isDeepStrictEqual)(read4(edited3), changed(root.value, change))) return void 0;
  const [start, end] = [lineStart(text3, from), lineEnd(text3, to - 1)];
  const replacement = text3.slice(start, from) + inserted + text3.slice(to, end);
  const lines = replacement ? replacement.replace(/\n$/, "").split("\n") : [];
  return { startLine: lineAt(text3, from), endLine: lineAt(text3, to - 1), lines };
}
function removalSpan(text3, parent, entry) {
  const siblings = [...parent.children?.values() ?? []];
  const index = siblings.indexOf(entry);
  const [previous, next] = [siblings[index - 1], siblings[index + 1]];
  const lead = text3.slice(lineStart(text3, entry.start), entry.start);
  const ownsItsLines = !parent.flow && (Array.isArray(parent.value) ? /^ *- +$/ : /^ *$/).test(lead);
  if (ownsItsLines) return [lineStart(text3, entry.start), lineEnd(text3, entry.end - 1)];
  return next ? [entry.start, next.start] : [previous?.end ?? entry.start, entry.end];
}
var import_node_util4, lineStart, lineEnd;
var init_edit = __esm({
  "src/yaml/edit.ts"() {
    "use strict";
    import_node_util4 = require("node:util");
    init_field_path();
    init_outline();
    lineStart = (text3, offset) => text3.slice(0, offset).lastIndexOf("\n") + 1;
    lineEnd = (text3, offset) => text3.indexOf("\n", offset) + 1 || text3.length;
  }
});

// node_modules/js-yaml/dist/js-yaml.mjs
function defineScalarTag(tagName, options) {
  return {
    tagName,
    nodeKind: "scalar",
    implicit: options.implicit ?? false,
    matchByTagPrefix: options.matchByTagPrefix ?? false,
    implicitFirstChars: options.implicitFirstChars ?? null,
    resolve: options.resolve,
    checkPattern: options.checkPattern ?? ((source) => options.resolve(source, false, tagName) !== NOT_RESOLVED),
    identify: options.identify,
    represent: options.represent ?? ((data2) => String(data2)),
    representTagName: options.representTagName ?? (() => tagName)
  };
}
function defineSequenceTag(tagName, options) {
  const carrierIsResult = options.finalize === void 0;
  return {
    tagName,
    nodeKind: "sequence",
    implicit: false,
    matchByTagPrefix: options.matchByTagPrefix ?? false,
    create: options.create,
    addItem: options.addItem,
    finalize: options.finalize ?? ((carrier) => carrier),
    carrierIsResult,
    identify: options.identify,
    represent: options.represent ?? ((data2) => data2),
    representTagName: options.representTagName ?? (() => tagName)
  };
}
function defineMappingTag(tagName, options) {
  const carrierIsResult = options.finalize === void 0;
  return {
    tagName,
    nodeKind: "mapping",
    implicit: false,
    matchByTagPrefix: options.matchByTagPrefix ?? false,
    create: options.create,
    addPair: options.addPair,
    has: options.has,
    keys: options.keys,
    get: options.get,
    finalize: options.finalize ?? ((carrier) => carrier),
    carrierIsResult,
    identify: options.identify,
    represent: options.represent ?? ((data2) => data2),
    representTagName: options.representTagName ?? (() => tagName)
  };
}
function parseYamlInteger$2(source) {
  let value = source;
  let sign2 = 1;
  if (value[0] === "-" || value[0] === "+") {
    if (value[0] === "-") sign2 = -1;
    value = value.slice(1);
  }
  if (value.startsWith("0b")) return sign2 * parseInt(value.slice(2), 2);
  if (value.startsWith("0o")) return sign2 * parseInt(value.slice(2), 8);
  if (value.startsWith("0x")) return sign2 * parseInt(value.slice(2), 16);
  return sign2 * parseInt(value, 10);
}
function checkYamlInteger$2(source) {
  return YAML_INTEGER_IMPLICIT_PATTERN$1.test(source);
}
function resolveYamlInteger$2(source, isExplicit) {
  if (isExplicit) {
    if (!YAML_INTEGER_EXPLICIT_PATTERN$1.test(source)) return NOT_RESOLVED;
  } else if (!checkYamlInteger$2(source)) return NOT_RESOLVED;
  const result = parseYamlInteger$2(source);
  return Number.isFinite(result) ? result : NOT_RESOLVED;
}
function parseYamlInteger$1(source) {
  let value = source;
  let sign2 = 1;
  if (value[0] === "-" || value[0] === "+") {
    if (value[0] === "-") sign2 = -1;
    value = value.slice(1);
  }
  if (value.startsWith("0b")) return sign2 * parseInt(value.slice(2), 2);
  if (value.startsWith("0o")) return sign2 * parseInt(value.slice(2), 8);
  if (value.startsWith("0x")) return sign2 * parseInt(value.slice(2), 16);
  return sign2 * parseInt(value, 10);
}
function checkYamlInteger$1(source) {
  return YAML_INTEGER_IMPLICIT_PATTERN.test(source);
}
function resolveYamlInteger$1(source, isExplicit) {
  if (isExplicit) {
    if (!YAML_INTEGER_EXPLICIT_PATTERN.test(source)) return NOT_RESOLVED;
  } else if (!checkYamlInteger$1(source)) return NOT_RESOLVED;
  const result = parseYamlInteger$1(source);
  return Number.isFinite(result) ? result : NOT_RESOLVED;
}
function parseYamlInteger(source) {
  let value = source.replace(/_/g, "");
  let sign2 = 1;
  if (value[0] === "-" || value[0] === "+") {
    if (value[0] === "-") sign2 = -1;
    value = value.slice(1);
  }
  if (value.startsWith("0b")) return sign2 * parseInt(value.slice(2), 2);
  if (value.startsWith("0x")) return sign2 * parseInt(value.slice(2), 16);
  if (value.includes(":")) {
    let result = 0;
    for (const part2 of value.split(":")) result = result * 60 + Number(part2);
    return sign2 * result;
  }
  if (value !== "0" && value[0] === "0") return sign2 * parseInt(value, 8);
  return sign2 * parseInt(value, 10);
}
function checkYamlInteger(source) {
  return YAML_INTEGER_PATTERN.test(source);
}
function resolveYamlInteger(source) {
  if (!checkYamlInteger(source)) return NOT_RESOLVED;
  const result = parseYamlInteger(source);
  return Number.isFinite(result) ? result : NOT_RESOLVED;
}
function checkYamlFloat$2(source) {
  return YAML_FLOAT_PATTERN$1.test(source);
}
function resolveYamlFloat$2(source) {
  if (!checkYamlFloat$2(source)) return NOT_RESOLVED;
  let value = source.toLowerCase();
  const sign2 = value[0] === "-" ? -1 : 1;
  if ("+-".includes(value[0])) value = value.slice(1);
  if (value === ".inf") return sign2 === 1 ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY;
  if (value === ".nan") return NaN;
  const result = sign2 * parseFloat(value);
  if (Number.isFinite(result) || YAML_FLOAT_SPECIAL_PATTERN$1.test(source)) return result;
  return NOT_RESOLVED;
}
function representYamlFloat$2(object) {
  if (isNaN(object)) return ".nan";
  if (object === Number.POSITIVE_INFINITY) return ".inf";
  if (object === Number.NEGATIVE_INFINITY) return "-.inf";
  if (Object.is(object, -0)) return "-0.0";
  const result = object.toString(10);
  return /^[-+]?[0-9]+e/.test(result) ? result.replace("e", ".e") : result;
}
function checkYamlFloat$1(source) {
  return YAML_FLOAT_IMPLICIT_PATTERN.test(source);
}
function resolveYamlFloat$1(source, isExplicit) {
  if (isExplicit) {
    if (!YAML_FLOAT_EXPLICIT_PATTERN.test(source)) return NOT_RESOLVED;
    let value = source.toLowerCase();
    const sign2 = value[0] === "-" ? -1 : 1;
    if ("+-".includes(value[0])) value = value.slice(1);
    if (value === ".inf") return sign2 === 1 ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY;
    if (value === ".nan") return NaN;
    const result2 = sign2 * parseFloat(value);
    return Number.isFinite(result2) ? result2 : NOT_RESOLVED;
  }
  if (!checkYamlFloat$1(source)) return NOT_RESOLVED;
  const result = Number(source);
  if (Number.isFinite(result)) return result;
  return NOT_RESOLVED;
}
function representYamlFloat$1(object) {
  if (isNaN(object)) return ".nan";
  if (object === Number.POSITIVE_INFINITY) return ".inf";
  if (object === Number.NEGATIVE_INFINITY) return "-.inf";
  if (Object.is(object, -0)) return "-0.0";
  const result = object.toString(10);
  return /^[-+]?[0-9]+e/.test(result) ? result.replace("e", ".e") : result;
}
function checkYamlFloat(source) {
  return YAML_FLOAT_PATTERN.test(source);
}
function resolveYamlFloat(source) {
  if (!checkYamlFloat(source)) return NOT_RESOLVED;
  let value = source.toLowerCase().replace(/_/g, "");
  const sign2 = value[0] === "-" ? -1 : 1;
  if ("+-".includes(value[0])) value = value.slice(1);
  if (value === ".inf") return sign2 === 1 ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY;
  if (value === ".nan") return NaN;
  let result = 0;
  if (value.includes(":")) {
    for (const part2 of value.split(":")) result = result * 60 + Number(part2);
    result *= sign2;
  } else result = sign2 * parseFloat(value);
  if (Number.isFinite(result) || YAML_FLOAT_SPECIAL_PATTERN.test(source)) return result;
  return NOT_RESOLVED;
}
function representYamlFloat(object) {
  if (isNaN(object)) return ".nan";
  if (object === Number.POSITIVE_INFINITY) return ".inf";
  if (object === Number.NEGATIVE_INFINITY) return "-.inf";
  if (Object.is(object, -0)) return "-0.0";
  const result = object.toString(10);
  return /^[-+]?[0-9]+e/.test(result) ? result.replace("e", ".e") : result;
}
function resolveYamlBinary(source) {
  const input = source.replace(/\s/g, "");
  if (input.length % 4 !== 0 || !BASE64_PATTERN.test(input)) return NOT_RESOLVED;
  const binary = atob(input);
  const result = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) result[index] = binary.charCodeAt(index);
  return result;
}
function representYamlBinary(object) {
  let binary = "";
  for (let index = 0; index < object.length; index++) binary += String.fromCharCode(object[index]);
  return btoa(binary);
}
function makeUtcDate(year, month, day, hour = 0, minute = 0, second = 0, fraction = 0) {
  const date = new Date(Date.UTC(year, month, day, hour, minute, second, fraction));
  date.setUTCFullYear(year, month, day);
  return date;
}
function checkYamlTimestamp(source) {
  return YAML_DATE_REGEXP.test(source) || YAML_TIMESTAMP_REGEXP.test(source);
}
function resolveYamlTimestamp(source) {
  let match = YAML_DATE_REGEXP.exec(source);
  if (match === null) match = YAML_TIMESTAMP_REGEXP.exec(source);
  if (match === null) return NOT_RESOLVED;
  const year = +match[1];
  const month = +match[2] - 1;
  const day = +match[3];
  if (!match[4]) {
    const date2 = makeUtcDate(year, month, day);
    if (date2.getUTCFullYear() !== year || date2.getUTCMonth() !== month || date2.getUTCDate() !== day) return NOT_RESOLVED;
    return date2;
  }
  const hour = +match[4];
  const minute = +match[5];
  const second = +match[6];
  let fraction = 0;
  if (hour > 23 || minute > 59 || second > 59) return NOT_RESOLVED;
  if (match[7]) {
    let value = match[7].slice(0, 3);
    while (value.length < 3) value += "0";
    fraction = +value;
  }
  const date = makeUtcDate(year, month, day, hour, minute, second, fraction);
  if (date.getUTCFullYear() !== year || date.getUTCMonth() !== month || date.getUTCDate() !== day) return NOT_RESOLVED;
  if (match[9]) {
    const offsetHour = +match[10];
    const offsetMinute = +(match[11] || 0);
    if (offsetHour > 23 || offsetMinute > 59) return NOT_RESOLVED;
    const offset = (offsetHour * 60 + offsetMinute) * 6e4;
    date.setTime(date.getTime() - (match[9] === "-" ? -offset : offset));
  }
  return date;
}
function isPlainObject(data2) {
  if (data2 === null || typeof data2 !== "object" || Array.isArray(data2)) return false;
  const prototype = Object.getPrototypeOf(data2);
  return prototype === null || prototype === Object.prototype;
}
function createTagDefinitionMap() {
  return {
    scalar: /* @__PURE__ */ Object.create(null),
    sequence: /* @__PURE__ */ Object.create(null),
    mapping: /* @__PURE__ */ Object.create(null)
  };
}
function createTagDefinitionListMap() {
  return {
    scalar: [],
    sequence: [],
    mapping: []
  };
}
function compileTags(tags) {
  const result = [];
  for (const tag of tags) {
    let index = result.length;
    for (let previousIndex = 0; previousIndex < result.length; previousIndex++) {
      const previous = result[previousIndex];
      if (previous.nodeKind === tag.nodeKind && previous.tagName === tag.tagName && previous.matchByTagPrefix === tag.matchByTagPrefix) {
        index = previousIndex;
        break;
      }
    }
    result[index] = tag;
  }
  return result;
}
function normalizeKey(key) {
  if (Array.isArray(key)) {
    let result = "";
    for (let index = 0; index < key.length; index++) {
      if (index === MAX_SEQ_KEY_ITEMS || result.length === MAX_SEQ_KEY_LENGTH) return result + "...";
      let item = key[index];
      if (Array.isArray(item)) return null;
      if (index > 0) result += ",";
      const remaining = MAX_SEQ_KEY_LENGTH - result.length;
      if (item === null || item === void 0) item = "";
      else if (typeof item === "object") {
        const cls = Object.prototype.toString.call(item);
        if (cls === "[object Object]") item = "[object Object]";
        else if (cls === "[object Uint8Array]") item = "[Binary]";
      }
      const part2 = String(item);
      if (part2.length > remaining) return result + part2.slice(0, remaining) + "...";
      result += part2;
    }
    return result;
  }
  if (typeof key === "object" && key !== null) {
    const cls = Object.prototype.toString.call(key);
    if (cls === "[object Object]") return "[object Object]";
    if (cls === "[object Uint8Array]") return null;
  }
  return String(key);
}
function getLine(buffer2, lineStart2, lineEnd2, position2, maxLineLength) {
  let head = "";
  let tail = "";
  const maxHalfLength = Math.floor(maxLineLength / 2) - 1;
  if (position2 - lineStart2 > maxHalfLength) {
    head = " ... ";
    lineStart2 = position2 - maxHalfLength + head.length;
  }
  if (lineEnd2 - position2 > maxHalfLength) {
    tail = " ...";
    lineEnd2 = position2 + maxHalfLength - tail.length;
  }
  return {
    str: head + buffer2.slice(lineStart2, lineEnd2).replace(/\t/g, "\u2192") + tail,
    pos: position2 - lineStart2 + head.length
  };
}
function padStart(string2, max) {
  return " ".repeat(Math.max(max - string2.length, 0)) + string2;
}
function makeSnippet(mark, options) {
  if (!mark.buffer) return null;
  const opts = {
    ...DEFAULT_SNIPPET_OPTIONS,
    ...options
  };
  const re = /\r?\n|\r|\0/g;
  const lineStarts = [0];
  const lineEnds = [];
  let match;
  let foundLineNo = -1;
  while (match = re.exec(mark.buffer)) {
    lineEnds.push(match.index);
    lineStarts.push(match.index + match[0].length);
    if (mark.position <= match.index && foundLineNo < 0) foundLineNo = lineStarts.length - 2;
  }
  if (foundLineNo < 0) foundLineNo = lineStarts.length - 1;
  let result = "";
  const lineNoLength = Math.min(mark.line + opts.linesAfter, lineEnds.length).toString().length;
  const maxLineLength = opts.maxLength - (opts.indent + lineNoLength + 3);
  for (let i = 1; i <= opts.linesBefore; i++) {
    if (foundLineNo - i < 0) break;
    const line3 = getLine(mark.buffer, lineStarts[foundLineNo - i], lineEnds[foundLineNo - i], mark.position - (lineStarts[foundLineNo] - lineStarts[foundLineNo - i]), maxLineLength);
    result = `${" ".repeat(opts.indent)}${padStart((mark.line - i + 1).toString(), lineNoLength)} | ${line3.str}
${result}`;
  }
  const line2 = getLine(mark.buffer, lineStarts[foundLineNo], lineEnds[foundLineNo], mark.position, maxLineLength);
  result += `${" ".repeat(opts.indent)}${padStart((mark.line + 1).toString(), lineNoLength)} | ${line2.str}
`;
  result += `${"-".repeat(opts.indent + lineNoLength + 3 + line2.pos)}^
`;
  for (let i = 1; i <= opts.linesAfter; i++) {
    if (foundLineNo + i >= lineEnds.length) break;
    const line3 = getLine(mark.buffer, lineStarts[foundLineNo + i], lineEnds[foundLineNo + i], mark.position - (lineStarts[foundLineNo] - lineStarts[foundLineNo + i]), maxLineLength);
    result += `${" ".repeat(opts.indent)}${padStart((mark.line + i + 1).toString(), lineNoLength)} | ${line3.str}
`;
  }
  return result.replace(/\n$/, "");
}
function formatError(exception, compact) {
  let where2 = "";
  if (!exception.mark) return exception.reason;
  if (exception.mark.name) where2 += `in "${exception.mark.name}" `;
  where2 += `(${exception.mark.line + 1}:${exception.mark.column + 1})`;
  if (!compact && exception.mark.snippet) where2 += `

${exception.mark.snippet}`;
  return `${exception.reason} ${where2}`;
}
function simpleEscapeSequence(c) {
  switch (c) {
    case 48:
      return "\0";
    case 97:
      return "\x07";
    case 98:
      return "\b";
    case 116:
      return "	";
    case 9:
      return "	";
    case 110:
      return "\n";
    case 118:
      return "\v";
    case 102:
      return "\f";
    case 114:
      return "\r";
    case 101:
      return "\x1B";
    case 32:
      return " ";
    case 34:
      return '"';
    case 47:
      return "/";
    case 92:
      return "\\";
    case 78:
      return "\x85";
    case 95:
      return "\xA0";
    case 76:
      return "\u2028";
    case 80:
      return "\u2029";
    default:
      return "";
  }
}
function charFromCodepoint(c) {
  if (c <= 65535) return String.fromCharCode(c);
  return String.fromCharCode((c - 65536 >> 10) + 55296, (c - 65536 & 1023) + 56320);
}
function fromHexCode$1(c) {
  if (c >= 48 && c <= 57) return c - 48;
  return (c | 32) - 97 + 10;
}
function escapedHexLen$1(c) {
  if (c === 120) return 2;
  if (c === 117) return 4;
  return 8;
}
function skipFoldedBreaks(input, position2, end) {
  let breaks = 0;
  while (position2 < end) {
    const ch = input.charCodeAt(position2);
    if (ch === 10) {
      breaks++;
      position2++;
    } else if (ch === 13) {
      breaks++;
      position2++;
      if (input.charCodeAt(position2) === 10) position2++;
    } else if (ch === 32 || ch === 9) position2++;
    else break;
  }
  return {
    position: position2,
    breaks
  };
}
function foldedBreaks(count2) {
  if (count2 === 1) return " ";
  return "\n".repeat(count2 - 1);
}
function getPlainValue(input, start, end) {
  let result = "";
  let position2 = start;
  let captureStart = start;
  let captureEnd = start;
  while (position2 < end) {
    const ch = input.charCodeAt(position2);
    if (ch === 10 || ch === 13) {
      result += input.slice(captureStart, captureEnd);
      const fold = skipFoldedBreaks(input, position2, end);
      result += foldedBreaks(fold.breaks);
      position2 = captureStart = captureEnd = fold.position;
    } else {
      position2++;
      if (ch !== 32 && ch !== 9) captureEnd = position2;
    }
  }
  return result + input.slice(captureStart, captureEnd);
}
function getSingleQuotedValue(input, start, end) {
  let result = "";
  let position2 = start;
  let captureStart = start;
  let captureEnd = start;
  while (position2 < end) {
    const ch = input.charCodeAt(position2);
    if (ch === 39) {
      result += input.slice(captureStart, position2) + "'";
      position2 += 2;
      captureStart = captureEnd = position2;
    } else if (ch === 10 || ch === 13) {
      result += input.slice(captureStart, captureEnd);
      const fold = skipFoldedBreaks(input, position2, end);
      result += foldedBreaks(fold.breaks);
      position2 = captureStart = captureEnd = fold.position;
    } else {
      position2++;
      if (ch !== 32 && ch !== 9) captureEnd = position2;
    }
  }
  return result + input.slice(captureStart, end);
}
function getDoubleQuotedValue(input, start, end) {
  let result = "";
  let position2 = start;
  let captureStart = start;
  let captureEnd = start;
  while (position2 < end) {
    const ch = input.charCodeAt(position2);
    if (ch === 92) {
      result += input.slice(captureStart, position2);
      position2++;
      const escaped = input.charCodeAt(position2);
      if (escaped === 10 || escaped === 13) position2 = skipFoldedBreaks(input, position2, end).position;
      else if (escaped < 256 && simpleEscapeCheck[escaped]) {
        result += simpleEscapeMap[escaped];
        position2++;
      } else {
        let hexLength = escapedHexLen$1(escaped);
        let hexResult = 0;
        for (; hexLength > 0; hexLength--) {
          position2++;
          const digit = fromHexCode$1(input.charCodeAt(position2));
          hexResult = (hexResult << 4) + digit;
        }
        result += charFromCodepoint(hexResult);
        position2++;
      }
      captureStart = captureEnd = position2;
    } else if (ch === 10 || ch === 13) {
      result += input.slice(captureStart, captureEnd);
      const fold = skipFoldedBreaks(input, position2, end);
      result += foldedBreaks(fold.breaks);
      position2 = captureStart = captureEnd = fold.position;
    } else {
      position2++;
      if (ch !== 32 && ch !== 9) captureEnd = position2;
    }
  }
  return result + input.slice(captureStart, end);
}
function getBlockValue(input, start, end, indent2, chomping, folded) {
  const textIndent = indent2 < 0 ? 0 : indent2;
  const region = input.slice(start, end).replace(/\r\n?/g, "\n");
  const lines = region === "" ? [] : (region.endsWith("\n") ? region.slice(0, -1) : region).split("\n");
  let result = "";
  let didReadContent = false;
  let emptyLines = 0;
  let atMoreIndented = false;
  for (const line2 of lines) {
    let column = 0;
    while (column < textIndent && line2.charCodeAt(column) === 32) column++;
    if (indent2 < 0 || column >= line2.length) {
      emptyLines++;
      continue;
    }
    const content = line2.slice(textIndent);
    const first = content.charCodeAt(0);
    if (folded) {
      if (first === 32 || first === 9) {
        atMoreIndented = true;
        result += "\n".repeat(didReadContent ? 1 + emptyLines : emptyLines);
      } else if (atMoreIndented) {
        atMoreIndented = false;
        result += "\n".repeat(emptyLines + 1);
      } else if (emptyLines === 0) {
        if (didReadContent) result += " ";
      } else result += "\n".repeat(emptyLines);
    } else result += "\n".repeat(didReadContent ? 1 + emptyLines : emptyLines);
    result += content;
    didReadContent = true;
    emptyLines = 0;
  }
  if (chomping === CHOMPING_MODE.KEEP) result += "\n".repeat(didReadContent ? 1 + emptyLines : emptyLines);
  else if (chomping !== CHOMPING_MODE.STRIP) {
    if (didReadContent) result += "\n";
  }
  return result;
}
function getScalarValue(input, scalar) {
  if (scalar.valueStart === NO_RANGE$3) return "";
  const { valueStart, valueEnd } = scalar;
  if (scalar.fast) return input.slice(valueStart, valueEnd);
  switch (scalar.style) {
    case SCALAR_STYLE.SINGLE_QUOTED:
      return getSingleQuotedValue(input, valueStart, valueEnd);
    case SCALAR_STYLE.DOUBLE_QUOTED:
      return getDoubleQuotedValue(input, valueStart, valueEnd);
    case SCALAR_STYLE.LITERAL_BLOCK:
      return getBlockValue(input, valueStart, valueEnd, scalar.indent, scalar.chomping, false);
    case SCALAR_STYLE.FOLDED_BLOCK:
      return getBlockValue(input, valueStart, valueEnd, scalar.indent, scalar.chomping, true);
    default:
      return getPlainValue(input, valueStart, valueEnd);
  }
}
function addDocumentEvent(state, explicitStart, explicitEnd) {
  state.events.push({
    type: EVENT_ID.DOCUMENT,
    explicitStart,
    explicitEnd,
    directives: state.directives
  });
}
function addSequenceEvent(state, start, anchorStart, anchorEnd, tagStart, tagEnd, style) {
  state.events.push({
    type: EVENT_ID.SEQUENCE,
    start,
    anchorStart,
    anchorEnd,
    tagStart,
    tagEnd,
    style
  });
}
function addMappingEvent(state, start, anchorStart, anchorEnd, tagStart, tagEnd, style) {
  state.events.push({
    type: EVENT_ID.MAPPING,
    start,
    anchorStart,
    anchorEnd,
    tagStart,
    tagEnd,
    style
  });
}
function insertFlowPairMappingEvent(state, snapshot) {
  state.events.splice(snapshot.eventsLength, 0, {
    type: EVENT_ID.MAPPING,
    start: snapshot.position,
    anchorStart: NO_RANGE$1,
    anchorEnd: NO_RANGE$1,
    tagStart: NO_RANGE$1,
    tagEnd: NO_RANGE$1,
    style: COLLECTION_STYLE.FLOW
  });
}
function addScalarEvent(state, valueStart, valueEnd, anchorStart, anchorEnd, tagStart, tagEnd, style, chomping = CHOMPING_MODE.CLIP, indent2 = -1, fast = false) {
  state.events.push({
    type: EVENT_ID.SCALAR,
    valueStart,
    valueEnd,
    anchorStart,
    anchorEnd,
    tagStart,
    tagEnd,
    style,
    chomping,
    indent: indent2,
    fast
  });
}
function addAliasEvent(state, anchorStart, anchorEnd) {
  state.events.push({
    type: EVENT_ID.ALIAS,
    anchorStart,
    anchorEnd
  });
}
function addPopEvent(state) {
  state.events.push({ type: EVENT_ID.POP });
}
function addEmptyScalarEvent(state) {
  addScalarEvent(state, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, SCALAR_STYLE.PLAIN);
}
function emptyProperties() {
  return {
    anchorStart: NO_RANGE$1,
    anchorEnd: NO_RANGE$1,
    tagStart: NO_RANGE$1,
    tagEnd: NO_RANGE$1
  };
}
function snapshotState(state) {
  return {
    position: state.position,
    line: state.line,
    lineStart: state.lineStart,
    lineIndent: state.lineIndent,
    firstTabInLine: state.firstTabInLine,
    eventsLength: state.events.length
  };
}
function restoreState(state, snapshot) {
  state.position = snapshot.position;
  state.line = snapshot.line;
  state.lineStart = snapshot.lineStart;
  state.lineIndent = snapshot.lineIndent;
  state.firstTabInLine = snapshot.firstTabInLine;
  state.events.length = snapshot.eventsLength;
}
function throwError(state, message) {
  YAMLException.throwAt(state.input.slice(0, state.length), state.position, message, state.filename);
}
function isEol(c) {
  return c === 10 || c === 13;
}
function isWhiteSpace(c) {
  return c === 9 || c === 32;
}
function isWsOrEol(c) {
  return isWhiteSpace(c) || isEol(c);
}
function isWsOrEolOrEnd(c) {
  return c === 0 || isWsOrEol(c);
}
function isFlowIndicator(c) {
  return c === 44 || c === 91 || c === 93 || c === 123 || c === 125;
}
function fromDecimalCode(c) {
  return c >= 48 && c <= 57 ? c - 48 : -1;
}
function fromHexCode(c) {
  if (c >= 48 && c <= 57) return c - 48;
  const lc = c | 32;
  if (lc >= 97 && lc <= 102) return lc - 97 + 10;
  return -1;
}
function escapedHexLen(c) {
  if (c === 120) return 2;
  if (c === 117) return 4;
  if (c === 85) return 8;
  return 0;
}
function isSimpleEscape(c) {
  return c === 48 || c === 97 || c === 98 || c === 116 || c === 9 || c === 110 || c === 118 || c === 102 || c === 114 || c === 101 || c === 32 || c === 34 || c === 47 || c === 92 || c === 78 || c === 95 || c === 76 || c === 80;
}
function consumeLineBreak(state) {
  if (state.input.charCodeAt(state.position) === 10) state.position++;
  else {
    state.position++;
    if (state.input.charCodeAt(state.position) === 10) state.position++;
  }
  state.line++;
  state.lineStart = state.position;
  state.lineIndent = 0;
  state.firstTabInLine = -1;
}
function skipSeparationSpace(state, allowComments) {
  let lineBreaks = 0;
  let ch = state.input.charCodeAt(state.position);
  let hasSeparation = state.position === state.lineStart || isWsOrEol(state.input.charCodeAt(state.position - 1));
  while (ch !== 0) {
    while (isWhiteSpace(ch)) {
      hasSeparation = true;
      if (ch === 9 && state.firstTabInLine === -1) state.firstTabInLine = state.position;
      ch = state.input.charCodeAt(++state.position);
    }
    if (allowComments && hasSeparation && ch === 35) do
      ch = state.input.charCodeAt(++state.position);
    while (!isEol(ch) && ch !== 0);
    if (!isEol(ch)) break;
    consumeLineBreak(state);
    lineBreaks++;
    hasSeparation = true;
    ch = state.input.charCodeAt(state.position);
    while (ch === 32) {
      state.lineIndent++;
      ch = state.input.charCodeAt(++state.position);
    }
  }
  return lineBreaks;
}
function testDocumentSeparator(state, position2 = state.position) {
  const ch = state.input.charCodeAt(position2);
  if ((ch === 45 || ch === 46) && ch === state.input.charCodeAt(position2 + 1) && ch === state.input.charCodeAt(position2 + 2)) {
    const following = state.input.charCodeAt(position2 + 3);
    return following === 0 || isWsOrEol(following);
  }
  return false;
}
function skipByteOrderMark(state) {
  if (state.position === state.lineStart && state.input.charCodeAt(state.position) === 65279) {
    state.position++;
    state.lineStart = state.position;
  }
}
function testDocumentBoundary(state) {
  if (state.position !== state.lineStart) return false;
  if (testDocumentSeparator(state)) return true;
  if (state.input.charCodeAt(state.position) !== 65279) return false;
  const snapshot = snapshotState(state);
  skipByteOrderMark(state);
  skipSeparationSpace(state, true);
  const ch = state.input.charCodeAt(state.position);
  const result = state.position === state.lineStart && (ch === 37 || ch === 45 && testDocumentSeparator(state));
  restoreState(state, snapshot);
  return result;
}
function skipUntilLineEnd(state) {
  let ch = state.input.charCodeAt(state.position);
  while (ch !== 0 && !isEol(ch)) ch = state.input.charCodeAt(++state.position);
}
function checkPrintable(state, start, end) {
  const match = PATTERN_NON_PRINTABLE.exec(state.input.slice(start, end));
  if (match !== null) {
    state.position = start + match.index + match[0].length - 1;
    throwError(state, "the stream contains non-printable characters");
  }
}
function readTagProperty(state, props, inFlow) {
  if (state.input.charCodeAt(state.position) !== 33) return false;
  if (props.tagStart !== NO_RANGE$1) throwError(state, "duplication of a tag property");
  const start = state.position;
  let isVerbatim = false;
  let isNamed = false;
  let tagHandle = "!";
  let ch = state.input.charCodeAt(++state.position);
  if (ch === 60) {
    isVerbatim = true;
    ch = state.input.charCodeAt(++state.position);
  } else if (ch === 33) {
    isNamed = true;
    tagHandle = "!!";
    ch = state.input.charCodeAt(++state.position);
  }
  let suffixStart = state.position;
  let tagName;
  if (isVerbatim) {
    while (ch !== 0 && ch !== 62) ch = state.input.charCodeAt(++state.position);
    if (ch !== 62) throwError(state, "unexpected end of the stream within a verbatim tag");
    tagName = state.input.slice(suffixStart, state.position);
    state.position++;
  } else {
    while (ch !== 0 && !isWsOrEol(ch) && !(inFlow && isFlowIndicator(ch))) {
      if (ch === 33) {
        if (!isNamed) {
          tagHandle = state.input.slice(suffixStart - 1, state.position + 1);
          if (!PATTERN_TAG_HANDLE.test(tagHandle)) throwError(state, "named tag handle cannot contain such characters");
          isNamed = true;
          suffixStart = state.position + 1;
        } else throwError(state, "tag suffix cannot contain exclamation marks");
      }
      ch = state.input.charCodeAt(++state.position);
    }
    tagName = state.input.slice(suffixStart, state.position);
    if (PATTERN_FLOW_INDICATORS.test(tagName)) throwError(state, "tag suffix cannot contain flow indicator characters");
  }
  if (tagName && !(isVerbatim ? PATTERN_TAG_URI.test(tagName) : PATTERN_TAG_SUFFIX.test(tagName))) throwError(state, `tag name cannot contain such characters: ${tagName}`);
  if (!isVerbatim && tagHandle !== "!" && tagHandle !== "!!" && !HAS_OWN.call(state.tagHandlers, tagHandle)) throwError(state, `undeclared tag handle "${tagHandle}"`);
  props.tagStart = start;
  props.tagEnd = state.position;
  return true;
}
function readAnchorProperty(state, props) {
  if (state.input.charCodeAt(state.position) !== 38) return false;
  if (props.anchorStart !== NO_RANGE$1) throwError(state, "duplication of an anchor property");
  state.position++;
  const start = state.position;
  while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position)) && !isFlowIndicator(state.input.charCodeAt(state.position))) state.position++;
  if (state.position === start) throwError(state, "name of an anchor node must contain at least one character");
  props.anchorStart = start;
  props.anchorEnd = state.position;
  return true;
}
function readAlias(state, props) {
  if (state.input.charCodeAt(state.position) !== 42) return false;
  if (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1) throwError(state, "alias node should not have any properties");
  state.position++;
  const start = state.position;
  while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position)) && !isFlowIndicator(state.input.charCodeAt(state.position))) state.position++;
  if (state.position === start) throwError(state, "name of an alias node must contain at least one character");
  addAliasEvent(state, start, state.position);
  return true;
}
function readFlowScalarBreak(state, nodeIndent) {
  skipSeparationSpace(state, false);
  if (state.lineIndent < nodeIndent) throwError(state, "deficient indentation");
}
function readSingleQuotedScalar(state, nodeIndent, props) {
  if (state.input.charCodeAt(state.position) !== 39) return false;
  state.position++;
  const start = state.position;
  let simple = true;
  while (state.input.charCodeAt(state.position) !== 0) {
    const ch = state.input.charCodeAt(state.position);
    if (ch === 39) {
      if (state.input.charCodeAt(state.position + 1) === 39) {
        simple = false;
        state.position += 2;
        continue;
      }
      const end = state.position;
      state.position++;
      addScalarEvent(state, start, end, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.SINGLE_QUOTED, CHOMPING_MODE.CLIP, -1, simple);
      return true;
    }
    if (isEol(ch)) {
      simple = false;
      readFlowScalarBreak(state, nodeIndent);
    } else if (state.position === state.lineStart && testDocumentSeparator(state)) throwError(state, "unexpected end of the document within a single quoted scalar");
    else if (ch !== 9 && ch < 32) throwError(state, "expected valid JSON character");
    else state.position++;
  }
  throwError(state, "unexpected end of the stream within a single quoted scalar");
}
function readDoubleQuotedScalar(state, nodeIndent, props) {
  if (state.input.charCodeAt(state.position) !== 34) return false;
  state.position++;
  const start = state.position;
  let simple = true;
  while (state.input.charCodeAt(state.position) !== 0) {
    const ch = state.input.charCodeAt(state.position);
    if (ch === 34) {
      const end = state.position;
      state.position++;
      addScalarEvent(state, start, end, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.DOUBLE_QUOTED, CHOMPING_MODE.CLIP, -1, simple);
      return true;
    }
    if (ch === 92) {
      simple = false;
      const escaped = state.input.charCodeAt(++state.position);
      if (isEol(escaped)) readFlowScalarBreak(state, nodeIndent);
      else if (isSimpleEscape(escaped)) state.position++;
      else {
        let hexLength = escapedHexLen(escaped);
        if (hexLength === 0) throwError(state, "unknown escape sequence");
        while (hexLength-- > 0) {
          state.position++;
          if (fromHexCode(state.input.charCodeAt(state.position)) < 0) throwError(state, "expected hexadecimal character");
        }
        state.position++;
      }
    } else if (isEol(ch)) {
      simple = false;
      readFlowScalarBreak(state, nodeIndent);
    } else if (state.position === state.lineStart && testDocumentSeparator(state)) throwError(state, "unexpected end of the document within a double quoted scalar");
    else if (ch !== 9 && ch < 32) throwError(state, "expected valid JSON character");
    else state.position++;
  }
  throwError(state, "unexpected end of the stream within a double quoted scalar");
}
function readBlockScalar(state, parentIndent, props) {
  const ch = state.input.charCodeAt(state.position);
  let chomping = CHOMPING_MODE.CLIP;
  let indent2 = -1;
  let detectedIndent = false;
  if (ch !== 124 && ch !== 62) return false;
  const style = ch === 124 ? SCALAR_STYLE.LITERAL_BLOCK : SCALAR_STYLE.FOLDED_BLOCK;
  state.position++;
  while (state.input.charCodeAt(state.position) !== 0) {
    const current = state.input.charCodeAt(state.position);
    const digit = fromDecimalCode(current);
    if (current === 43 || current === 45) {
      if (chomping !== CHOMPING_MODE.CLIP) throwError(state, "repeat of a chomping mode identifier");
      chomping = current === 43 ? CHOMPING_MODE.KEEP : CHOMPING_MODE.STRIP;
      state.position++;
    } else if (digit >= 0) {
      if (digit === 0) throwError(state, "bad explicit indentation width of a block scalar; it cannot be less than one");
      if (detectedIndent) throwError(state, "repeat of an indentation width identifier");
      indent2 = parentIndent + digit - 1;
      detectedIndent = true;
      state.position++;
    } else break;
  }
  let hadWhitespace = false;
  while (isWhiteSpace(state.input.charCodeAt(state.position))) {
    hadWhitespace = true;
    state.position++;
  }
  if (hadWhitespace && state.input.charCodeAt(state.position) === 35) skipUntilLineEnd(state);
  if (isEol(state.input.charCodeAt(state.position))) consumeLineBreak(state);
  else if (state.input.charCodeAt(state.position) !== 0) throwError(state, "a line break is expected");
  let contentIndent = detectedIndent ? indent2 : -1;
  let maxLeadingIndent = 0;
  const valueStart = state.position;
  let valueEnd = state.position;
  while (state.input.charCodeAt(state.position) !== 0) {
    const linePosition = state.position;
    let column = 0;
    while (state.input.charCodeAt(linePosition + column) === 32) column++;
    const first = state.input.charCodeAt(linePosition + column);
    if (first === 0) {
      if (contentIndent >= 0) {
        if (column > contentIndent) valueEnd = linePosition + column;
      } else if (column > 0) valueEnd = linePosition + column;
      break;
    }
    if (testDocumentBoundary(state)) break;
    if (!detectedIndent && contentIndent === -1 && isEol(first)) maxLeadingIndent = Math.max(maxLeadingIndent, column);
    if (!detectedIndent && contentIndent === -1 && !isEol(first)) {
      if (first === 9 && column < parentIndent) {
        state.position = linePosition + column;
        throwError(state, "tab characters must not be used in indentation");
      }
      if (column >= parentIndent && column < maxLeadingIndent) {
        state.position = linePosition + column;
        throwError(state, "bad indentation of a mapping entry");
      }
    }
    if (contentIndent === -1 && first !== 0 && !isEol(first) && column < parentIndent) {
      state.lineIndent = column;
      state.position = linePosition + column;
      break;
    }
    if (!detectedIndent && first !== 0 && !isEol(first) && contentIndent === -1) contentIndent = column;
    const requiredIndent = contentIndent === -1 ? parentIndent + 1 : contentIndent;
    if (first !== 0 && !isEol(first) && column < requiredIndent) {
      state.lineIndent = column;
      state.position = linePosition + column;
      break;
    }
    skipUntilLineEnd(state);
    valueEnd = state.position;
    if (isEol(state.input.charCodeAt(state.position))) {
      consumeLineBreak(state);
      valueEnd = state.position;
    }
  }
  checkPrintable(state, valueStart, valueEnd);
  addScalarEvent(state, valueStart, valueEnd, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, style, chomping, contentIndent);
  return true;
}
function canStartPlainScalar(state, nodeContext) {
  const ch = state.input.charCodeAt(state.position);
  const inFlow = nodeContext === CONTEXT_FLOW_IN;
  if (ch === 0 || isWsOrEol(ch) || ch === 35 || ch === 38 || ch === 42 || ch === 33 || ch === 124 || ch === 62 || ch === 39 || ch === 34 || ch === 37 || ch === 64 || ch === 96 || isFlowIndicator(ch)) return false;
  if (ch === 63 || ch === 45) {
    const following = state.input.charCodeAt(state.position + 1);
    if (isWsOrEolOrEnd(following) || inFlow && isFlowIndicator(following)) return false;
  }
  return true;
}
function readPlainScalar(state, nodeIndent, nodeContext, props) {
  if (!canStartPlainScalar(state, nodeContext)) return false;
  const start = state.position;
  let end = state.position;
  let ch = state.input.charCodeAt(state.position);
  const inFlow = nodeContext === CONTEXT_FLOW_IN;
  let multiline = false;
  while (ch !== 0) {
    if (testDocumentBoundary(state)) break;
    if (ch === 58) {
      const following = state.input.charCodeAt(state.position + 1);
      if (isWsOrEolOrEnd(following) || inFlow && isFlowIndicator(following)) break;
    } else if (ch === 35) {
      if (isWsOrEol(state.input.charCodeAt(state.position - 1))) break;
    } else if (inFlow && isFlowIndicator(ch)) break;
    else if (isEol(ch)) {
      const savedPosition = state.position;
      const savedLine = state.line;
      const savedLineStart = state.lineStart;
      const savedLineIndent = state.lineIndent;
      skipSeparationSpace(state, false);
      if (state.lineIndent >= nodeIndent) {
        multiline = true;
        ch = state.input.charCodeAt(state.position);
        continue;
      }
      state.position = savedPosition;
      state.line = savedLine;
      state.lineStart = savedLineStart;
      state.lineIndent = savedLineIndent;
      break;
    }
    if (!isWhiteSpace(ch)) end = state.position + 1;
    ch = state.input.charCodeAt(++state.position);
  }
  if (end === start) return false;
  checkPrintable(state, start, end);
  addScalarEvent(state, start, end, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.PLAIN, CHOMPING_MODE.CLIP, -1, !multiline);
  return true;
}
function skipFlowSeparationSpace(state, nodeIndent) {
  const startLine = state.line;
  skipSeparationSpace(state, true);
  if (state.line > startLine && state.lineIndent < nodeIndent || state.firstTabInLine !== -1 && state.lineIndent < nodeIndent) throwError(state, "deficient indentation");
}
function readFlowCollection(state, nodeIndent, props) {
  const ch = state.input.charCodeAt(state.position);
  const isMapping = ch === 123;
  const start = state.position;
  let readNext = true;
  if (ch !== 91 && ch !== 123) return false;
  const terminator = isMapping ? 125 : 93;
  if (isMapping) addMappingEvent(state, start, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.FLOW);
  else addSequenceEvent(state, start, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.FLOW);
  state.position++;
  while (state.input.charCodeAt(state.position) !== 0) {
    skipFlowSeparationSpace(state, nodeIndent);
    let ch2 = state.input.charCodeAt(state.position);
    if (ch2 === terminator) {
      state.position++;
      addPopEvent(state);
      return true;
    } else if (!readNext) throwError(state, "missed comma between flow collection entries");
    else if (ch2 === 44) throwError(state, "expected the node content, but found ','");
    let isPair = false;
    let isExplicitPair = false;
    if (ch2 === 63 && isWsOrEol(state.input.charCodeAt(state.position + 1))) {
      isPair = isExplicitPair = true;
      state.position += 1;
      skipFlowSeparationSpace(state, nodeIndent);
    }
    const entryLine = state.line;
    const entryStart = snapshotState(state);
    const keyWasRead = parseNode(state, nodeIndent, CONTEXT_FLOW_IN, false, true);
    skipFlowSeparationSpace(state, nodeIndent);
    ch2 = state.input.charCodeAt(state.position);
    if ((isMapping || isExplicitPair || state.line === entryLine) && ch2 === 58) {
      isPair = true;
      state.position++;
      skipFlowSeparationSpace(state, nodeIndent);
      if (!isMapping) {
        insertFlowPairMappingEvent(state, entryStart);
        if (!keyWasRead) addEmptyScalarEvent(state);
      } else if (!keyWasRead) addEmptyScalarEvent(state);
      if (!parseNode(state, nodeIndent, CONTEXT_FLOW_IN, false, true)) addEmptyScalarEvent(state);
      skipFlowSeparationSpace(state, nodeIndent);
      if (!isMapping) addPopEvent(state);
    } else if (isMapping && isPair) {
      if (!keyWasRead) addEmptyScalarEvent(state);
      addEmptyScalarEvent(state);
    } else if (isMapping) addEmptyScalarEvent(state);
    else if (isPair) {
      insertFlowPairMappingEvent(state, entryStart);
      if (!keyWasRead) addEmptyScalarEvent(state);
      addEmptyScalarEvent(state);
      addPopEvent(state);
    }
    ch2 = state.input.charCodeAt(state.position);
    if (ch2 === 44) {
      readNext = true;
      state.position++;
    } else readNext = false;
  }
  throwError(state, "unexpected end of the stream within a flow collection");
}
function readBlockSequence(state, nodeIndent, props) {
  if (state.firstTabInLine !== -1 || state.input.charCodeAt(state.position) !== 45 || !isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) return false;
  addSequenceEvent(state, state.position, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.BLOCK);
  while (state.input.charCodeAt(state.position) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) {
    if (state.firstTabInLine !== -1) {
      state.position = state.firstTabInLine;
      throwError(state, "tab characters must not be used in indentation");
    }
    const entryLine = state.line;
    state.position++;
    const hadBreak = skipSeparationSpace(state, true) > 0;
    if (state.firstTabInLine !== -1 && state.input.charCodeAt(state.position) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) throwError(state, "bad indentation of a sequence entry");
    if (hadBreak && state.lineIndent <= nodeIndent) addEmptyScalarEvent(state);
    else parseNode(state, nodeIndent, CONTEXT_BLOCK_IN, false, true);
    skipSeparationSpace(state, true);
    if (state.lineIndent < nodeIndent || state.position >= state.length) break;
    if (state.lineIndent > nodeIndent) throwError(state, "bad indentation of a sequence entry");
    if (state.line === entryLine && state.input.charCodeAt(state.position) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) throwError(state, "bad indentation of a sequence entry");
  }
  addPopEvent(state);
  return true;
}
function readBlockMapping(state, nodeIndent, flowIndent, props) {
  let atExplicitKey = false;
  let detected = false;
  let mappingOpened = false;
  let pendingExplicitKey = false;
  if (state.firstTabInLine !== -1) return false;
  let ch = state.input.charCodeAt(state.position);
  while (ch !== 0) {
    if (!atExplicitKey && state.firstTabInLine !== -1) {
      state.position = state.firstTabInLine;
      throwError(state, "tab characters must not be used in indentation");
    }
    const following = state.input.charCodeAt(state.position + 1);
    const entryLine = state.line;
    if ((ch === 63 || ch === 58) && isWsOrEolOrEnd(following)) {
      if (!mappingOpened) {
        addMappingEvent(state, state.position, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.BLOCK);
        mappingOpened = true;
      }
      if (ch === 63) {
        if (atExplicitKey) addEmptyScalarEvent(state);
        detected = true;
        atExplicitKey = true;
      } else if (atExplicitKey) atExplicitKey = false;
      else {
        addEmptyScalarEvent(state);
        detected = true;
        atExplicitKey = false;
      }
      state.position += 1;
      pendingExplicitKey = true;
    } else {
      if (atExplicitKey) {
        addEmptyScalarEvent(state);
        atExplicitKey = false;
      }
      const beforeKey = snapshotState(state);
      if (!parseNode(state, flowIndent, CONTEXT_FLOW_OUT, false, true)) break;
      if (state.line === entryLine) {
        ch = state.input.charCodeAt(state.position);
        while (isWhiteSpace(ch)) ch = state.input.charCodeAt(++state.position);
        if (ch === 58) {
          ch = state.input.charCodeAt(++state.position);
          if (!isWsOrEolOrEnd(ch)) throwError(state, "a whitespace character is expected after the key-value separator within a block mapping");
          if (!mappingOpened) {
            state.events.splice(beforeKey.eventsLength, 0, {
              type: EVENT_ID.MAPPING,
              start: beforeKey.position,
              anchorStart: props.anchorStart,
              anchorEnd: props.anchorEnd,
              tagStart: props.tagStart,
              tagEnd: props.tagEnd,
              style: COLLECTION_STYLE.BLOCK
            });
            mappingOpened = true;
          }
          detected = true;
          atExplicitKey = false;
          pendingExplicitKey = false;
        } else if (detected) throwError(state, "expected ':' after a mapping key");
        else {
          if (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1) {
            restoreState(state, beforeKey);
            return false;
          }
          return true;
        }
      } else if (detected) throwError(state, "can not read a block mapping entry; a multiline key may not be an implicit key");
      else {
        if (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1) {
          restoreState(state, beforeKey);
          return false;
        }
        return true;
      }
    }
    if (parseNode(state, nodeIndent, CONTEXT_BLOCK_OUT, true, pendingExplicitKey)) pendingExplicitKey = false;
    if (!atExplicitKey) {
      if (pendingExplicitKey) {
        addEmptyScalarEvent(state);
        pendingExplicitKey = false;
      }
    }
    skipSeparationSpace(state, true);
    ch = state.input.charCodeAt(state.position);
    if ((state.line === entryLine || state.lineIndent > nodeIndent) && ch !== 0) throwError(state, "bad indentation of a mapping entry");
    else if (state.lineIndent < nodeIndent) break;
  }
  if (!detected) return false;
  if (atExplicitKey) addEmptyScalarEvent(state);
  if (mappingOpened) addPopEvent(state);
  return true;
}
function parseNode(state, parentIndent, nodeContext, allowToSeek, allowCompact, allowPropertyMapping = true) {
  if (state.depth >= state.maxDepth) throwError(state, `nesting exceeded maxDepth (${state.maxDepth})`);
  state.depth++;
  let indentStatus = 1;
  let atNewLine = false;
  let hasContent = false;
  let propertyStart = null;
  const props = emptyProperties();
  let allowBlockScalars = nodeContext === CONTEXT_BLOCK_OUT || nodeContext === CONTEXT_BLOCK_IN;
  let allowBlockCollections = allowBlockScalars;
  const allowBlockStyles = allowBlockScalars;
  if (allowToSeek && skipSeparationSpace(state, true)) {
    atNewLine = true;
    if (state.lineIndent > parentIndent) indentStatus = 1;
    else if (state.lineIndent === parentIndent) indentStatus = 0;
    else indentStatus = -1;
  }
  if (indentStatus === 1) while (true) {
    const ch = state.input.charCodeAt(state.position);
    if (ch !== 33 && ch !== 38) break;
    if (atNewLine && indentStatus !== 1) break;
    if (atNewLine && allowBlockStyles && (props.tagStart !== NO_RANGE$1 || props.anchorStart !== NO_RANGE$1)) {
      const fallbackState = snapshotState(state);
      const flowIndent = parentIndent + 1;
      if (readBlockMapping(state, state.position - state.lineStart, flowIndent, props) && state.events[fallbackState.eventsLength]?.type === EVENT_ID.MAPPING) {
        state.depth--;
        return true;
      }
      restoreState(state, fallbackState);
    }
    if (atNewLine && (ch === 33 && props.tagStart !== NO_RANGE$1 || ch === 38 && props.anchorStart !== NO_RANGE$1)) break;
    const propertyState = snapshotState(state);
    if (!readTagProperty(state, props, nodeContext === CONTEXT_FLOW_IN) && !readAnchorProperty(state, props)) break;
    if (propertyStart === null) propertyStart = propertyState;
    if (skipSeparationSpace(state, true)) {
      atNewLine = true;
      allowBlockCollections = allowBlockStyles;
      if (state.lineIndent > parentIndent) indentStatus = 1;
      else if (state.lineIndent === parentIndent) indentStatus = 0;
      else indentStatus = -1;
    } else allowBlockCollections = false;
  }
  if (allowBlockCollections) allowBlockCollections = atNewLine || allowCompact;
  if (indentStatus === 1 || nodeContext === CONTEXT_BLOCK_OUT) {
    const flowIndent = nodeContext === CONTEXT_FLOW_IN || nodeContext === CONTEXT_FLOW_OUT ? parentIndent : parentIndent + 1;
    const blockIndent = state.position - state.lineStart;
    if (indentStatus === 1) {
      if (allowBlockCollections && (readBlockSequence(state, blockIndent, props) || readBlockMapping(state, blockIndent, flowIndent, props)) || readFlowCollection(state, flowIndent, props)) hasContent = true;
      else {
        const ch = state.input.charCodeAt(state.position);
        if (propertyStart !== null && allowPropertyMapping && allowBlockStyles && !allowBlockCollections && ch !== 124 && ch !== 62) {
          const fallbackState = snapshotState(state);
          const propertyIndent = propertyStart.position - propertyStart.lineStart;
          restoreState(state, propertyStart);
          if (readBlockMapping(state, propertyIndent, flowIndent, emptyProperties()) && state.events[fallbackState.eventsLength]?.type === EVENT_ID.MAPPING) hasContent = true;
          else restoreState(state, fallbackState);
        }
        if (!hasContent && (allowBlockScalars && readBlockScalar(state, flowIndent, props) || readSingleQuotedScalar(state, flowIndent, props) || readDoubleQuotedScalar(state, flowIndent, props) || readAlias(state, props) || readPlainScalar(state, flowIndent, nodeContext, props))) hasContent = true;
      }
    } else if (indentStatus === 0) hasContent = allowBlockCollections && readBlockSequence(state, blockIndent, props);
  }
  allowBlockScalars = allowBlockScalars && !hasContent;
  if (!hasContent && (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1 || allowBlockScalars)) {
    addScalarEvent(state, NO_RANGE$1, NO_RANGE$1, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.PLAIN);
    hasContent = true;
  }
  state.depth--;
  return hasContent || props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1;
}
function readDirective(state) {
  if (state.lineIndent > 0 || state.input.charCodeAt(state.position) !== 37) return false;
  state.position++;
  const nameStart = state.position;
  while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position))) state.position++;
  const name = state.input.slice(nameStart, state.position);
  const args = [];
  if (name.length === 0) throwError(state, "directive name must not be less than one character in length");
  while (state.input.charCodeAt(state.position) !== 0 && !isEol(state.input.charCodeAt(state.position))) {
    while (isWhiteSpace(state.input.charCodeAt(state.position))) state.position++;
    if (state.input.charCodeAt(state.position) === 35 || isEol(state.input.charCodeAt(state.position)) || state.input.charCodeAt(state.position) === 0) break;
    const start = state.position;
    while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position))) state.position++;
    args.push(state.input.slice(start, state.position));
  }
  if (isEol(state.input.charCodeAt(state.position))) consumeLineBreak(state);
  if (name === "YAML") {
    if (state.directives.some((directive) => directive.kind === "yaml")) throwError(state, "duplication of %YAML directive");
    if (args.length !== 1) throwError(state, "YAML directive accepts exactly one argument");
    const match = /^([0-9]+)\.([0-9]+)$/.exec(args[0]);
    if (match === null) throwError(state, "ill-formed argument of the YAML directive");
    if (parseInt(match[1], 10) !== 1) throwError(state, "unacceptable YAML version of the document");
    state.directives.push({
      kind: "yaml",
      version: args[0]
    });
  } else if (name === "TAG") {
    if (args.length !== 2) throwError(state, "TAG directive accepts exactly two arguments");
    const [handle, prefix] = args;
    if (!PATTERN_TAG_HANDLE.test(handle)) throwError(state, "ill-formed tag handle (first argument) of the TAG directive");
    if (HAS_OWN.call(state.tagHandlers, handle)) throwError(state, `there is a previously declared suffix for "${handle}" tag handle`);
    if (!PATTERN_TAG_PREFIX.test(prefix)) throwError(state, "ill-formed tag prefix (second argument) of the TAG directive");
    state.tagHandlers[handle] = prefix;
    state.directives.push({
      kind: "tag",
      handle,
      prefix
    });
  }
  return true;
}
function readDocument(state) {
  state.directives = [];
  state.tagHandlers = /* @__PURE__ */ Object.create(null);
  let hasDirectives = false;
  skipSeparationSpace(state, true);
  while (readDirective(state)) {
    hasDirectives = true;
    skipSeparationSpace(state, true);
  }
  let explicitStart = false;
  let explicitEnd = false;
  let allowCompact = true;
  if (state.lineIndent === 0 && state.input.charCodeAt(state.position) === 45 && state.input.charCodeAt(state.position + 1) === 45 && state.input.charCodeAt(state.position + 2) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 3))) {
    explicitStart = true;
    const markerLine = state.line;
    state.position += 3;
    skipSeparationSpace(state, true);
    allowCompact = state.line > markerLine;
  } else if (hasDirectives) throwError(state, "directives end mark is expected");
  const documentEventIndex = state.events.length;
  if (!explicitStart && state.position === state.lineStart && state.input.charCodeAt(state.position) === 46 && testDocumentSeparator(state)) {
    const markerLine = state.line;
    state.position += 3;
    skipSeparationSpace(state, true);
    if (state.line === markerLine && state.position < state.length) throwError(state, "end of the stream or a document separator is expected");
    return;
  }
  addDocumentEvent(state, explicitStart, false);
  if (!parseNode(state, state.lineIndent - 1, CONTEXT_BLOCK_OUT, false, allowCompact, allowCompact)) addEmptyScalarEvent(state);
  skipSeparationSpace(state, true);
  if (state.position === state.lineStart && testDocumentSeparator(state)) {
    explicitEnd = state.input.charCodeAt(state.position) === 46;
    if (explicitEnd) {
      const markerLine = state.line;
      state.position += 3;
      skipSeparationSpace(state, true);
      if (state.line === markerLine && state.position < state.length) throwError(state, "end of the stream or a document separator is expected");
    }
  }
  const documentEvent = state.events[documentEventIndex];
  if (documentEvent?.type === EVENT_ID.DOCUMENT) documentEvent.explicitEnd = explicitEnd;
  addPopEvent(state);
  if (!explicitEnd && state.position < state.length && !testDocumentBoundary(state)) throwError(state, "end of the stream or a document separator is expected");
}
function parseEvents(input, options) {
  const length = input.length;
  const state = {
    ...DEFAULT_PARSER_OPTIONS,
    ...options,
    input: `${input}\0`,
    length,
    position: 0,
    line: 0,
    lineStart: 0,
    lineIndent: 0,
    firstTabInLine: -1,
    depth: 0,
    directives: [],
    tagHandlers: /* @__PURE__ */ Object.create(null),
    events: []
  };
  const nullpos = input.indexOf("\0");
  if (nullpos !== -1) YAMLException.throwAt(input, nullpos, "null byte is not allowed in input", state.filename);
  while (state.position < state.length) {
    skipByteOrderMark(state);
    skipSeparationSpace(state, true);
    if (state.position >= state.length) break;
    const documentStart = state.position;
    readDocument(state);
    if (state.position === documentStart)
      throwError(state, "can not read a document");
  }
  return state.events;
}
function hasBit(mask, bit) {
  return (mask & 1 << bit) !== 0;
}
function _preferredQuotedStyle(layout) {
  if (layout.presenterOptions.quoteStyle === "single" && hasBit(layout.allowedStylesMask, SCALAR_STYLE.SINGLE_QUOTED)) return SCALAR_STYLE.SINGLE_QUOTED;
  return SCALAR_STYLE.DOUBLE_QUOTED;
}
function applyQuoteFlowKeysOption(layout) {
  if (!layout.presenterOptions.quoteFlowKeys) return;
  if (!layout.isKey || !layout.flowOnly || layout.style !== SCALAR_STYLE.PLAIN) return;
  layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
function doubleQuoteForInvisibles(layout) {
  if (layout.style === SCALAR_STYLE.PLAIN && /[\t\x7F-\xA0\u2028\u2029\uFEFF\uFFFE\uFFFF]/.test(layout.node.value)) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
function doubleQuoteWhitespaceOnly(layout) {
  if (layout.style === SCALAR_STYLE.PLAIN && /^\s+$/.test(layout.node.value)) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
function applyForceQuotesOption(layout) {
  if (!layout.presenterOptions.forceQuotes) return;
  if (layout.isKey || layout.style !== SCALAR_STYLE.PLAIN) return;
  if (layout.node.tag !== layout.presenterOptions.schema.defaultScalarTag.tagName) return;
  layout.style = layout.node.value.includes("\n") ? SCALAR_STYLE.DOUBLE_QUOTED : _preferredQuotedStyle(layout);
}
function tryLongOrMultilineAsBlock(layout) {
  if (layout.style !== SCALAR_STYLE.PLAIN || layout.isKey) return;
  const value = layout.node.value;
  const multiline = value.indexOf("\n") !== -1;
  if (!hasBit(layout.allowedStylesMask, SCALAR_STYLE.LITERAL_BLOCK)) {
    if (multiline) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
    return;
  }
  const w = layout.presenterOptions.lineWidth;
  if (w === -1) {
    if (multiline) layout.style = SCALAR_STYLE.LITERAL_BLOCK;
    return;
  }
  const availableWidth = Math.max(Math.min(w, 40), w - layout.shiftOfContent);
  let position2 = 0;
  let shouldFold = false;
  while (position2 <= value.length) {
    let lineEnd2 = value.length;
    const nextLineBreak = value.indexOf("\n", position2);
    if (nextLineBreak !== -1) lineEnd2 = nextLineBreak;
    const line2 = value.slice(position2, lineEnd2);
    if (line2.length > availableWidth && line2[0] !== " " && / [^ \t]/.test(line2)) shouldFold = true;
    if (nextLineBreak === -1) break;
    position2 = nextLineBreak + 1;
  }
  if (shouldFold) layout.style = SCALAR_STYLE.FOLDED_BLOCK;
  else if (multiline) layout.style = SCALAR_STYLE.LITERAL_BLOCK;
}
function forbidRootBlockScalarWithIndentIndicator(layout) {
  if (layout.parent !== null) return;
  if (layout.style !== SCALAR_STYLE.LITERAL_BLOCK && layout.style !== SCALAR_STYLE.FOLDED_BLOCK) return;
  if (/^\n* /.test(layout.node.value)) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
function quoteInvalidPlain(layout) {
  if (layout.style === SCALAR_STYLE.PLAIN && !hasBit(layout.allowedStylesMask, SCALAR_STYLE.PLAIN)) layout.style = _preferredQuotedStyle(layout);
}
function fallbackToDoubleQuoted(layout) {
  if (!hasBit(layout.allowedStylesMask, layout.style)) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
var NOT_RESOLVED, strTag, NULL_VALUES$1, nullCoreTag, nullJsonTag, NULL_VALUES, nullYaml11Tag, TRUE_VALUES$2, FALSE_VALUES$2, boolCoreTag, TRUE_VALUES$1, FALSE_VALUES$1, boolJsonTag, TRUE_VALUES, FALSE_VALUES, boolYaml11Tag, YAML_INTEGER_IMPLICIT_PATTERN$1, YAML_INTEGER_EXPLICIT_PATTERN$1, intCoreTag, YAML_INTEGER_IMPLICIT_PATTERN, YAML_INTEGER_EXPLICIT_PATTERN, intJsonTag, YAML_INTEGER_PATTERN, intYaml11Tag, YAML_FLOAT_PATTERN$1, YAML_FLOAT_SPECIAL_PATTERN$1, floatCoreTag, YAML_FLOAT_IMPLICIT_PATTERN, YAML_FLOAT_EXPLICIT_PATTERN, floatJsonTag, YAML_FLOAT_PATTERN, YAML_FLOAT_SPECIAL_PATTERN, floatYaml11Tag, mergeTag, BASE64_PATTERN, binaryTag, YAML_DATE_REGEXP, YAML_TIMESTAMP_REGEXP, timestampTag, seqTag, omapTag, pairsTag, mapTag, setTag, Schema, FAILSAFE_SCHEMA, JSON_SCHEMA, CORE_SCHEMA, YAML11_SCHEMA, DUMP_SCHEMA, realMapTag, MAX_SEQ_KEY_ITEMS, MAX_SEQ_KEY_LENGTH, legacyMapTag, DEFAULT_SNIPPET_OPTIONS, YAMLException, EVENT_ID, SCALAR_STYLE, COLLECTION_STYLE, CHOMPING_MODE, NO_RANGE$3, simpleEscapeCheck, simpleEscapeMap, DEFAULT_TAG_HANDLERS, TAG_SUFFIX_CHARS, TAG_URI_CHARS, DEFAULT_CONSTRUCTOR_OPTIONS, NO_RANGE$1, HAS_OWN, CONTEXT_FLOW_IN, CONTEXT_FLOW_OUT, CONTEXT_BLOCK_IN, CONTEXT_BLOCK_OUT, PATTERN_NON_PRINTABLE, PATTERN_FLOW_INDICATORS, PATTERN_TAG_HANDLE, NS_URI_CHAR, NS_TAG_CHAR, PATTERN_TAG_URI, PATTERN_TAG_SUFFIX, PATTERN_TAG_PREFIX, DEFAULT_PARSER_OPTIONS, DEFAULT_LOAD_OPTIONS, DEFAULT_SCALAR_STYLE_RULES, SRC_C_PRINTABLE, SRC_B_CHAR, SRC_C_BYTE_ORDER_MARK, SRC_S_WHITE, SRC_NB_CHAR, SRC_NS_CHAR, SRC_NB_JSON, SRC_C_INDICATOR, SRC_C_FLOW_INDICATOR, SRC_NS_PLAIN_SAFE_FLOW_OUT, SRC_NS_PLAIN_SAFE_FLOW_IN, SRC_NS_PLAIN_FIRST_FLOW_OUT, SRC_NS_PLAIN_FIRST_FLOW_IN, SRC_NS_PLAIN_CHAR_FLOW_OUT, SRC_NS_PLAIN_CHAR_FLOW_IN, SRC_NB_NS_PLAIN_IN_LINE_FLOW_OUT, SRC_NB_NS_PLAIN_IN_LINE_FLOW_IN, SRC_NS_PLAIN_ONE_LINE_FLOW_OUT, SRC_NS_PLAIN_ONE_LINE_FLOW_IN, SRC_NS_PLAIN_ONE_LINE_BLOCK_KEY, SRC_NS_PLAIN_ONE_LINE_FLOW_KEY, SRC_S_NS_PLAIN_NEXT_LINE_FLOW_OUT, SRC_S_NS_PLAIN_NEXT_LINE_FLOW_IN, SRC_NS_PLAIN_MULTI_LINE_FLOW_OUT, SRC_NS_PLAIN_MULTI_LINE_FLOW_IN, NS_PLAIN_FLOW_OUT, NS_PLAIN_FLOW_IN, NS_PLAIN_BLOCK_KEY, NS_PLAIN_FLOW_KEY, NB_SINGLE_ONE_LINE, NB_SINGLE_MULTI_LINE, BLOCK_SCALAR_CONTENT, DEFAULT_PRESENTER_OPTIONS, DEFAULT_DUMP_OPTIONS, EVENT_DOCUMENT, EVENT_SEQUENCE, EVENT_MAPPING, EVENT_SCALAR, EVENT_ALIAS, EVENT_POP, SCALAR_STYLE_PLAIN, SCALAR_STYLE_SINGLE_QUOTED, SCALAR_STYLE_DOUBLE_QUOTED, SCALAR_STYLE_LITERAL_BLOCK, SCALAR_STYLE_FOLDED_BLOCK, COLLECTION_STYLE_BLOCK, COLLECTION_STYLE_FLOW, CHOMPING_CLIP, CHOMPING_STRIP, CHOMPING_KEEP;
var init_js_yaml = __esm({
  "node_modules/js-yaml/dist/js-yaml.mjs"() {
    NOT_RESOLVED = /* @__PURE__ */ Symbol("NOT_RESOLVED");
    strTag = defineScalarTag("tag:yaml.org,2002:str", {
      resolve: (source) => source,
      identify: (data2) => typeof data2 === "string"
    });
    NULL_VALUES$1 = [
      "",
      "~",
      "null",
      "Null",
      "NULL"
    ];
    nullCoreTag = defineScalarTag("tag:yaml.org,2002:null", {
      implicit: true,
      implicitFirstChars: [
        "",
        "~",
        "n",
        "N"
      ],
      resolve: (source) => {
        if (NULL_VALUES$1.indexOf(source) !== -1) return null;
        return NOT_RESOLVED;
      },
      identify: (object) => object === null,
      represent: () => "null"
    });
    nullJsonTag = defineScalarTag("tag:yaml.org,2002:null", {
      implicit: true,
      implicitFirstChars: ["n"],
      resolve: (source, isExplicit) => {
        if (source === "null" || isExplicit && source === "") return null;
        return NOT_RESOLVED;
      },
      identify: (object) => object === null,
      represent: () => "null"
    });
    NULL_VALUES = [
      "",
      "~",
      "null",
      "Null",
      "NULL"
    ];
    nullYaml11Tag = defineScalarTag("tag:yaml.org,2002:null", {
      implicit: true,
      implicitFirstChars: [
        "",
        "~",
        "n",
        "N"
      ],
      resolve: (source) => {
        if (NULL_VALUES.indexOf(source) !== -1) return null;
        return NOT_RESOLVED;
      },
      identify: (object) => object === null,
      represent: () => "null"
    });
    TRUE_VALUES$2 = [
      "true",
      "True",
      "TRUE"
    ];
    FALSE_VALUES$2 = [
      "false",
      "False",
      "FALSE"
    ];
    boolCoreTag = defineScalarTag("tag:yaml.org,2002:bool", {
      implicit: true,
      implicitFirstChars: [
        "t",
        "T",
        "f",
        "F"
      ],
      resolve: (source) => {
        if (TRUE_VALUES$2.indexOf(source) !== -1) return true;
        if (FALSE_VALUES$2.indexOf(source) !== -1) return false;
        return NOT_RESOLVED;
      },
      identify: (object) => Object.prototype.toString.call(object) === "[object Boolean]",
      represent: (object) => object ? "true" : "false"
    });
    TRUE_VALUES$1 = ["true"];
    FALSE_VALUES$1 = ["false"];
    boolJsonTag = defineScalarTag("tag:yaml.org,2002:bool", {
      implicit: true,
      implicitFirstChars: ["t", "f"],
      resolve: (source) => {
        if (TRUE_VALUES$1.indexOf(source) !== -1) return true;
        if (FALSE_VALUES$1.indexOf(source) !== -1) return false;
        return NOT_RESOLVED;
      },
      identify: (object) => Object.prototype.toString.call(object) === "[object Boolean]",
      represent: (object) => object ? "true" : "false"
    });
    TRUE_VALUES = [
      "true",
      "True",
      "TRUE",
      "y",
      "Y",
      "yes",
      "Yes",
      "YES",
      "on",
      "On",
      "ON"
    ];
    FALSE_VALUES = [
      "false",
      "False",
      "FALSE",
      "n",
      "N",
      "no",
      "No",
      "NO",
      "off",
      "Off",
      "OFF"
    ];
    boolYaml11Tag = defineScalarTag("tag:yaml.org,2002:bool", {
      implicit: true,
      implicitFirstChars: [
        "y",
        "Y",
        "n",
        "N",
        "t",
        "T",
        "f",
        "F",
        "o",
        "O"
      ],
      resolve: (source) => {
        if (TRUE_VALUES.indexOf(source) !== -1) return true;
        if (FALSE_VALUES.indexOf(source) !== -1) return false;
        return NOT_RESOLVED;
      },
      identify: (object) => Object.prototype.toString.call(object) === "[object Boolean]",
      represent: (object) => object ? "true" : "false"
    });
    YAML_INTEGER_IMPLICIT_PATTERN$1 = /* @__PURE__ */ new RegExp("^(?:0o[0-7]+|0x[0-9a-fA-F]+|[-+]?[0-9]+)$");
    YAML_INTEGER_EXPLICIT_PATTERN$1 = /* @__PURE__ */ new RegExp("^(?:[-+]?0b[0-1]+|[-+]?0o[0-7]+|[-+]?0x[0-9a-fA-F]+|[-+]?[0-9]+)$");
    intCoreTag = defineScalarTag("tag:yaml.org,2002:int", {
      implicit: true,
      implicitFirstChars: [
        "-",
        "+",
        ..."0123456789"
      ],
      resolve: resolveYamlInteger$2,
      checkPattern: checkYamlInteger$2,
      identify: (object) => Number.isInteger(object) && !Object.is(object, -0) && object.toString(10).indexOf("e") < 0,
      represent: (object) => object.toString(10)
    });
    YAML_INTEGER_IMPLICIT_PATTERN = /* @__PURE__ */ new RegExp("^-?(?:0|[1-9][0-9]*)$");
    YAML_INTEGER_EXPLICIT_PATTERN = /* @__PURE__ */ new RegExp("^(?:[-+]?0b[0-1]+|[-+]?0o[0-7]+|[-+]?0x[0-9a-fA-F]+|[-+]?[0-9]+)$");
    intJsonTag = defineScalarTag("tag:yaml.org,2002:int", {
      implicit: true,
      implicitFirstChars: ["-", ..."0123456789"],
      resolve: resolveYamlInteger$1,
      checkPattern: checkYamlInteger$1,
      identify: (object) => Number.isInteger(object) && !Object.is(object, -0) && object.toString(10).indexOf("e") < 0,
      represent: (object) => object.toString(10)
    });
    YAML_INTEGER_PATTERN = /* @__PURE__ */ new RegExp("^(?:[-+]?0b[0-1_]+|[-+]?0[0-7_]+|[-+]?0x[0-9a-fA-F_]+|[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+|[-+]?(?:0|[1-9][0-9_]*))$");
    intYaml11Tag = defineScalarTag("tag:yaml.org,2002:int", {
      implicit: true,
      implicitFirstChars: [
        "-",
        "+",
        ..."0123456789"
      ],
      resolve: resolveYamlInteger,
      checkPattern: checkYamlInteger,
      identify: (object) => Number.isInteger(object) && !Object.is(object, -0) && object.toString(10).indexOf("e") < 0,
      represent: (object) => object.toString(10)
    });
    YAML_FLOAT_PATTERN$1 = /* @__PURE__ */ new RegExp("^(?:[-+]?[0-9]+(?:\\.[0-9]*)?(?:[eE][-+]?[0-9]+)?|[-+]?\\.[0-9]+(?:[eE][-+]?[0-9]+)?|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
    YAML_FLOAT_SPECIAL_PATTERN$1 = /* @__PURE__ */ new RegExp("^(?:[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
    floatCoreTag = defineScalarTag("tag:yaml.org,2002:float", {
      implicit: true,
      implicitFirstChars: [
        "-",
        "+",
        ".",
        ..."0123456789"
      ],
      resolve: resolveYamlFloat$2,
      checkPattern: checkYamlFloat$2,
      identify: (object) => typeof object === "number" && (!Number.isInteger(object) || Object.is(object, -0) || object.toString(10).indexOf("e") >= 0),
      represent: representYamlFloat$2
    });
    YAML_FLOAT_IMPLICIT_PATTERN = /* @__PURE__ */ new RegExp("^-?(?:0|[1-9][0-9]*)(?:\\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$");
    YAML_FLOAT_EXPLICIT_PATTERN = /* @__PURE__ */ new RegExp("^(?:[-+]?[0-9]+(?:\\.[0-9]*)?(?:[eE][-+]?[0-9]+)?|[-+]?\\.[0-9]+(?:[eE][-+]?[0-9]+)?|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
    floatJsonTag = defineScalarTag("tag:yaml.org,2002:float", {
      implicit: true,
      implicitFirstChars: ["-", ..."0123456789"],
      resolve: resolveYamlFloat$1,
      checkPattern: checkYamlFloat$1,
      identify: (object) => typeof object === "number" && (!Number.isInteger(object) || Object.is(object, -0) || object.toString(10).indexOf("e") >= 0),
      represent: representYamlFloat$1
    });
    YAML_FLOAT_PATTERN = /* @__PURE__ */ new RegExp("^(?:[-+]?(?:(?:[0-9][0-9_]*)?\\.[0-9_]*)(?:[eE][-+][0-9]+)?|[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\\.[0-9_]*|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
    YAML_FLOAT_SPECIAL_PATTERN = /* @__PURE__ */ new RegExp("^(?:[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
    floatYaml11Tag = defineScalarTag("tag:yaml.org,2002:float", {
      implicit: true,
      implicitFirstChars: [
        "-",
        "+",
        ".",
        ..."0123456789"
      ],
      resolve: resolveYamlFloat,
      checkPattern: checkYamlFloat,
      identify: (object) => typeof object === "number" && (!Number.isInteger(object) || Object.is(object, -0) || object.toString(10).indexOf("e") >= 0),
      represent: representYamlFloat
    });
    mergeTag = defineScalarTag("tag:yaml.org,2002:merge", {
      implicit: true,
      implicitFirstChars: ["<"],
      resolve: (source, isExplicit) => {
        if (source === "<<" || isExplicit && source === "") return "<<";
        return NOT_RESOLVED;
      },
      identify: () => false
    });
    BASE64_PATTERN = /^[A-Za-z0-9+/]*={0,2}$/;
    binaryTag = defineScalarTag("tag:yaml.org,2002:binary", {
      resolve: resolveYamlBinary,
      identify: (object) => Object.prototype.toString.call(object) === "[object Uint8Array]",
      represent: representYamlBinary
    });
    YAML_DATE_REGEXP = /* @__PURE__ */ new RegExp("^([0-9][0-9][0-9][0-9])-([0-9][0-9])-([0-9][0-9])$");
    YAML_TIMESTAMP_REGEXP = /* @__PURE__ */ new RegExp("^([0-9][0-9][0-9][0-9])-([0-9][0-9]?)-([0-9][0-9]?)(?:[Tt]|[ \\t]+)([0-9][0-9]?):([0-9][0-9]):([0-9][0-9])(?:\\.([0-9]*))?(?:[ \\t]*(Z|([-+])([0-9][0-9]?)(?::([0-9][0-9]))?))?$");
    timestampTag = defineScalarTag("tag:yaml.org,2002:timestamp", {
      implicit: true,
      implicitFirstChars: [..."0123456789"],
      resolve: resolveYamlTimestamp,
      checkPattern: checkYamlTimestamp,
      identify: (object) => object instanceof Date,
      represent: (object) => object.toISOString()
    });
    seqTag = defineSequenceTag("tag:yaml.org,2002:seq", {
      create: () => [],
      addItem: (container3, item) => {
        container3.push(item);
      },
      identify: Array.isArray
    });
    omapTag = defineSequenceTag("tag:yaml.org,2002:omap", {
      create: () => ({
        list: [],
        seen: /* @__PURE__ */ new Set()
      }),
      addItem: (carrier, item) => {
        let key;
        if (item instanceof Map) {
          if (item.size !== 1) return "cannot resolve an ordered map item";
          key = item.keys().next().value;
        } else if (isPlainObject(item)) {
          const itemKeys = Object.keys(item);
          if (itemKeys.length !== 1) return "cannot resolve an ordered map item";
          key = itemKeys[0];
        } else return "cannot resolve an ordered map item";
        if (carrier.seen.has(key)) return "duplicate key in ordered map";
        carrier.seen.add(key);
        carrier.list.push(item);
        return "";
      },
      finalize: (carrier) => carrier.list,
      identify: () => false
    });
    pairsTag = defineSequenceTag("tag:yaml.org,2002:pairs", {
      create: () => [],
      addItem: (container3, item) => {
        if (item instanceof Map) {
          if (item.size !== 1) return "cannot resolve a pairs item";
          container3.push(item.entries().next().value);
          return "";
        }
        if (Object.prototype.toString.call(item) !== "[object Object]") return "cannot resolve a pairs item";
        const object = item;
        const keys = Object.keys(object);
        if (keys.length !== 1) return "cannot resolve a pairs item";
        container3.push([keys[0], object[keys[0]]]);
        return "";
      },
      identify: () => false
    });
    mapTag = defineMappingTag("tag:yaml.org,2002:map", {
      create: () => ({}),
      identify: isPlainObject,
      represent: (o) => {
        const map = /* @__PURE__ */ new Map();
        for (const key of Object.keys(o)) map.set(key, o[key]);
        return map;
      },
      addPair: (container3, key, value) => {
        if (key !== null && typeof key === "object") return "object-based map does not support complex keys";
        const normalizedKey = String(key);
        if (normalizedKey === "__proto__") Object.defineProperty(container3, normalizedKey, {
          value,
          enumerable: true,
          configurable: true,
          writable: true
        });
        else container3[normalizedKey] = value;
        return "";
      },
      has: (container3, key) => {
        if (key !== null && typeof key === "object") return false;
        return Object.prototype.hasOwnProperty.call(container3, String(key));
      },
      keys: (container3) => Object.keys(container3),
      get: (container3, key) => {
        const normalizedKey = String(key);
        if (!Object.prototype.hasOwnProperty.call(container3, normalizedKey)) return null;
        return container3[normalizedKey];
      }
    });
    setTag = defineMappingTag("tag:yaml.org,2002:set", {
      create: () => /* @__PURE__ */ new Set(),
      identify: (data2) => data2 instanceof Set,
      represent: (data2) => {
        const map = /* @__PURE__ */ new Map();
        for (const key of data2) map.set(key, null);
        return map;
      },
      addPair: (container3, key, value) => {
        if (value !== null) return "cannot resolve a set item";
        container3.add(key);
        return "";
      },
      has: (container3, key) => container3.has(key),
      keys: (container3) => container3.keys(),
      get: () => null
    });
    Schema = class Schema2 {
      tags;
      /** @internal */
      implicitScalarTags;
      /**
      * Dispatch implicit scalar resolvers by `source.charAt(0)`. Each bucket holds
      * the resolvers that may match that key, in schema order; a key absent from
      * the map uses
      * {@link Schema.implicitScalarAnyFirstChar}
      * (resolvers that declared no first-char constraint, so they apply to any
      * first character).
      */
      implicitScalarByFirstChar;
      implicitScalarAnyFirstChar;
      /**
      * The default scalar tag (`!!str`), resolved once so the composer's fallback
      * for unresolved plain scalars avoids a keyed lookup per scalar.
      *
      * @internal
      */
      defaultScalarTag;
      /**
      * The default container tags (`!!seq` / `!!map`), used by the dumper: when a
      * value is identified by its default tag, the tag is implicit and not
      * printed. Undefined if the schema does not define them (then such values
      * can't be dumped).
      *
      * @internal
      */
      defaultSequenceTag;
      /** @internal */
      defaultMappingTag;
      exact;
      prefix;
      constructor(tags) {
        const compiledTags = compileTags(tags);
        const implicitScalarTags = [];
        const exact = createTagDefinitionMap();
        const prefix = createTagDefinitionListMap();
        for (const tag of compiledTags) {
          if (tag.nodeKind === "scalar" && tag.implicit) {
            if (tag.matchByTagPrefix) throw new Error("Implicit scalar tags cannot match by tag prefix");
            implicitScalarTags.push(tag);
          }
          switch (tag.nodeKind) {
            case "scalar":
              if (tag.matchByTagPrefix) prefix.scalar.push(tag);
              else exact.scalar[tag.tagName] = tag;
              break;
            case "sequence":
              if (tag.matchByTagPrefix) prefix.sequence.push(tag);
              else exact.sequence[tag.tagName] = tag;
              break;
            case "mapping":
              if (tag.matchByTagPrefix) prefix.mapping.push(tag);
              else exact.mapping[tag.tagName] = tag;
          }
        }
        const implicitScalarAnyFirstChar = implicitScalarTags.filter((tag) => tag.implicitFirstChars === null);
        const keys = /* @__PURE__ */ new Set();
        for (const tag of implicitScalarTags) if (tag.implicitFirstChars !== null) for (const key of tag.implicitFirstChars) keys.add(key);
        const implicitScalarByFirstChar = /* @__PURE__ */ new Map();
        for (const key of keys) implicitScalarByFirstChar.set(key, implicitScalarTags.filter((tag) => tag.implicitFirstChars === null || tag.implicitFirstChars.indexOf(key) !== -1));
        const defaultScalarTag = exact.scalar["tag:yaml.org,2002:str"];
        if (!defaultScalarTag) throw new Error("schema does not define the default scalar tag (tag:yaml.org,2002:str)");
        this.tags = compiledTags;
        this.implicitScalarTags = implicitScalarTags;
        this.implicitScalarByFirstChar = implicitScalarByFirstChar;
        this.implicitScalarAnyFirstChar = implicitScalarAnyFirstChar;
        this.defaultScalarTag = defaultScalarTag;
        this.defaultSequenceTag = exact.sequence["tag:yaml.org,2002:seq"];
        this.defaultMappingTag = exact.mapping["tag:yaml.org,2002:map"];
        this.exact = exact;
        this.prefix = prefix;
      }
      /** @internal */
      lookupScalarTag(tagName) {
        const exactTag = this.exact.scalar[tagName];
        if (exactTag) return exactTag;
        for (const tag of this.prefix.scalar) if (tagName.startsWith(tag.tagName)) return tag;
      }
      /** @internal */
      lookupSequenceTag(tagName) {
        const exactTag = this.exact.sequence[tagName];
        if (exactTag) return exactTag;
        for (const tag of this.prefix.sequence) if (tagName.startsWith(tag.tagName)) return tag;
      }
      /** @internal */
      lookupMappingTag(tagName) {
        const exactTag = this.exact.mapping[tagName];
        if (exactTag) return exactTag;
        for (const tag of this.prefix.mapping) if (tagName.startsWith(tag.tagName)) return tag;
      }
      /** @internal */
      resolveImplicitScalarTag(source) {
        const candidates = this.implicitScalarByFirstChar.get(source.charAt(0)) ?? this.implicitScalarAnyFirstChar;
        for (const tag2 of candidates) {
          const value = tag2.resolve(source, false, tag2.tagName);
          if (value !== NOT_RESOLVED) return {
            value,
            tag: tag2
          };
        }
        const tag = this.defaultScalarTag;
        return {
          value: tag.resolve(source, false, tag.tagName),
          tag
        };
      }
      /** @internal */
      checkImplicitScalarTag(source) {
        const candidates = this.implicitScalarByFirstChar.get(source.charAt(0)) ?? this.implicitScalarAnyFirstChar;
        for (const tag of candidates) if (tag.checkPattern(source)) return tag;
        return this.defaultScalarTag;
      }
      /**
      * Creates a new schema with the specified tags added. If a tag already
      * exists, it is replaced by the specified tag.
      *
      * @example
      *
      * ```javascript
      * import { CORE_SCHEMA, mergeTag, realMapTag } from 'js-yaml'
      *
      * const schema = CORE_SCHEMA.withTags(mergeTag, realMapTag)
      * ```
      */
      withTags(...tags) {
        let flatTags = [];
        for (const tag of tags) flatTags = flatTags.concat(tag);
        return new Schema2([...this.tags, ...flatTags]);
      }
    };
    FAILSAFE_SCHEMA = new Schema([
      strTag,
      seqTag,
      mapTag
    ]);
    JSON_SCHEMA = new Schema([
      ...FAILSAFE_SCHEMA.tags,
      nullJsonTag,
      boolJsonTag,
      intJsonTag,
      floatJsonTag
    ]);
    CORE_SCHEMA = new Schema([
      ...FAILSAFE_SCHEMA.tags,
      nullCoreTag,
      boolCoreTag,
      intCoreTag,
      floatCoreTag
    ]);
    YAML11_SCHEMA = new Schema([
      ...FAILSAFE_SCHEMA.tags,
      nullYaml11Tag,
      boolYaml11Tag,
      intYaml11Tag,
      floatYaml11Tag,
      timestampTag,
      mergeTag,
      binaryTag,
      omapTag,
      pairsTag,
      setTag
    ]);
    DUMP_SCHEMA = YAML11_SCHEMA.withTags({
      ...intYaml11Tag,
      checkPattern: (source) => intYaml11Tag.checkPattern(source) || intCoreTag.checkPattern(source)
    }, {
      ...floatYaml11Tag,
      checkPattern: (source) => floatYaml11Tag.checkPattern(source) || floatCoreTag.checkPattern(source)
    });
    realMapTag = defineMappingTag("tag:yaml.org,2002:map", {
      create: () => /* @__PURE__ */ new Map(),
      addPair: (container3, key, value) => {
        container3.set(key, value);
        return "";
      },
      has: (container3, key) => container3.has(key),
      keys: (container3) => container3.keys(),
      get: (container3, key) => container3.get(key),
      identify: (data2) => data2 instanceof Map || isPlainObject(data2),
      represent: (data2) => {
        if (data2 instanceof Map) return data2;
        const map = /* @__PURE__ */ new Map();
        const obj = data2;
        for (const key of Object.keys(obj)) map.set(key, obj[key]);
        return map;
      }
    });
    MAX_SEQ_KEY_ITEMS = 20;
    MAX_SEQ_KEY_LENGTH = 256;
    legacyMapTag = defineMappingTag("tag:yaml.org,2002:map", {
      create: () => ({}),
      identify: isPlainObject,
      represent: (o) => {
        const map = /* @__PURE__ */ new Map();
        for (const key of Object.keys(o)) map.set(key, o[key]);
        return map;
      },
      addPair: (container3, key, value) => {
        const normalizedKey = normalizeKey(key);
        if (normalizedKey === null) return Array.isArray(key) ? "nested arrays are not supported inside keys" : "binary keys are not supported";
        if (normalizedKey === "__proto__") Object.defineProperty(container3, normalizedKey, {
          value,
          enumerable: true,
          configurable: true,
          writable: true
        });
        else container3[normalizedKey] = value;
        return "";
      },
      has: (container3, key) => {
        const normalizedKey = normalizeKey(key);
        return normalizedKey !== null && Object.prototype.hasOwnProperty.call(container3, normalizedKey);
      },
      keys: (container3) => Object.keys(container3),
      get: (container3, key) => {
        const normalizedKey = String(key);
        if (!Object.prototype.hasOwnProperty.call(container3, normalizedKey)) return null;
        return container3[normalizedKey];
      }
    });
    DEFAULT_SNIPPET_OPTIONS = {
      maxLength: 79,
      indent: 1,
      linesBefore: 3,
      linesAfter: 2
    };
    YAMLException = class YAMLException2 extends Error {
      reason;
      mark;
      /**
      * Optional `mark` contains source snippet data. Usually, use
      * {@link YAMLException.throwAt} instead of passing it directly.
      */
      constructor(reason, mark) {
        super();
        this.name = "YAMLException";
        this.reason = reason;
        this.mark = mark;
        this.message = formatError(this, false);
        if (Error.captureStackTrace) Error.captureStackTrace(this, this.constructor);
      }
      /**
      * Returns the formatted error, omitting the source snippet in compact mode.
      */
      toString(compact) {
        return `${this.name}: ${formatError(this, compact)}`;
      }
      /**
      * Builds a YAMLException with a source snippet and throws it. `source` is
      * the raw input text; `position` is an offset into it.
      */
      static throwAt(source, position2, message, filename = "") {
        let line2 = 0;
        let lineStart2 = 0;
        for (let index = 0; index < position2; index++) {
          const ch = source.charCodeAt(index);
          if (ch === 10) {
            line2++;
            lineStart2 = index + 1;
          } else if (ch === 13) {
            line2++;
            if (source.charCodeAt(index + 1) === 10) index++;
            lineStart2 = index + 1;
          }
        }
        const mark = {
          name: filename,
          buffer: source,
          position: position2,
          line: line2,
          column: position2 - lineStart2
        };
        mark.snippet = makeSnippet(mark);
        throw new YAMLException2(message, mark);
      }
    };
    EVENT_ID = {
      DOCUMENT: 1,
      SEQUENCE: 2,
      MAPPING: 3,
      SCALAR: 4,
      ALIAS: 5,
      POP: 6
    };
    SCALAR_STYLE = {
      PLAIN: 1,
      SINGLE_QUOTED: 2,
      DOUBLE_QUOTED: 3,
      LITERAL_BLOCK: 4,
      FOLDED_BLOCK: 5
    };
    COLLECTION_STYLE = {
      BLOCK: 1,
      FLOW: 2
    };
    CHOMPING_MODE = {
      CLIP: 1,
      STRIP: 2,
      KEEP: 3
    };
    NO_RANGE$3 = -1;
    simpleEscapeCheck = new Array(256);
    simpleEscapeMap = new Array(256);
    for (let i = 0; i < 256; i++) {
      simpleEscapeCheck[i] = simpleEscapeSequence(i) ? 1 : 0;
      simpleEscapeMap[i] = simpleEscapeSequence(i);
    }
    DEFAULT_TAG_HANDLERS = Object.assign(/* @__PURE__ */ Object.create(null), {
      "!": "!",
      "!!": "tag:yaml.org,2002:"
    });
    TAG_SUFFIX_CHARS = "-#;/?:@&=+$_.~*'()";
    TAG_URI_CHARS = TAG_SUFFIX_CHARS + "!,[]";
    DEFAULT_CONSTRUCTOR_OPTIONS = {
      filename: "",
      schema: CORE_SCHEMA,
      json: false,
      maxTotalMergeKeys: 1e4,
      maxAliases: -1
    };
    NO_RANGE$1 = -1;
    HAS_OWN = Object.prototype.hasOwnProperty;
    CONTEXT_FLOW_IN = 1;
    CONTEXT_FLOW_OUT = 2;
    CONTEXT_BLOCK_IN = 3;
    CONTEXT_BLOCK_OUT = 4;
    PATTERN_NON_PRINTABLE = /[\x00-\x08\x0B\x0C\x0E-\x1F\x7F-\x84\x86-\x9F\uFFFE\uFFFF]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?:[^\uD800-\uDBFF]|^)[\uDC00-\uDFFF]/;
    PATTERN_FLOW_INDICATORS = /[,\[\]{}]/;
    PATTERN_TAG_HANDLE = /^(?:!|!!|![0-9A-Za-z-]+!)$/;
    NS_URI_CHAR = String.raw`(?:%[0-9A-Fa-f]{2}|[0-9A-Za-z\-#;/?:@&=+$,_.!~*'()\[\]])`;
    NS_TAG_CHAR = String.raw`(?:%[0-9A-Fa-f]{2}|[0-9A-Za-z\-#;/?:@&=+$.~*'()_])`;
    PATTERN_TAG_URI = new RegExp(`^(?:${NS_URI_CHAR})*$`);
    PATTERN_TAG_SUFFIX = new RegExp(`^(?:${NS_TAG_CHAR})+$`);
    PATTERN_TAG_PREFIX = new RegExp(`^(?:!(?:${NS_URI_CHAR})*|${NS_TAG_CHAR}(?:${NS_URI_CHAR})*)$`);
    DEFAULT_PARSER_OPTIONS = {
      filename: "",
      maxDepth: 100
    };
    DEFAULT_LOAD_OPTIONS = {
      ...DEFAULT_PARSER_OPTIONS,
      ...DEFAULT_CONSTRUCTOR_OPTIONS
    };
    DEFAULT_SCALAR_STYLE_RULES = {
      applyQuoteFlowKeysOption,
      doubleQuoteForInvisibles,
      doubleQuoteWhitespaceOnly,
      applyForceQuotesOption,
      tryLongOrMultilineAsBlock,
      forbidRootBlockScalarWithIndentIndicator,
      quoteInvalidPlain,
      fallbackToDoubleQuoted
    };
    SRC_C_PRINTABLE = "[\\x09\\x0A\\x0D\\x20-\\x7E\\x85\\xA0-\\uD7FF\\uE000-\\uFFFD\\u{10000}-\\u{10FFFF}]";
    SRC_B_CHAR = "[\\n\\r]";
    SRC_C_BYTE_ORDER_MARK = "\\uFEFF";
    SRC_S_WHITE = "[ \\t]";
    SRC_NB_CHAR = `(?:(?!(?:${SRC_B_CHAR}|${SRC_C_BYTE_ORDER_MARK}))${SRC_C_PRINTABLE})`;
    SRC_NS_CHAR = `(?:(?!${SRC_S_WHITE})${SRC_NB_CHAR})`;
    SRC_NB_JSON = "[\\x09\\x20-\\uD7FF\\uE000-\\uFFFF\\u{10000}-\\u{10FFFF}]";
    SRC_C_INDICATOR = "[-?:,\\[\\]{}#&*!|>'\"%@`]";
    SRC_C_FLOW_INDICATOR = "[,\\[\\]{}]";
    SRC_NS_PLAIN_SAFE_FLOW_OUT = SRC_NS_CHAR;
    SRC_NS_PLAIN_SAFE_FLOW_IN = `(?:(?!${SRC_C_FLOW_INDICATOR})${SRC_NS_CHAR})`;
    SRC_NS_PLAIN_FIRST_FLOW_OUT = `(?:(?:(?!${SRC_C_INDICATOR})${SRC_NS_CHAR})|[?:-](?=${SRC_NS_PLAIN_SAFE_FLOW_OUT}))`;
    SRC_NS_PLAIN_FIRST_FLOW_IN = `(?:(?:(?!${SRC_C_INDICATOR})${SRC_NS_CHAR})|[?:-](?=${SRC_NS_PLAIN_SAFE_FLOW_IN}))`;
    SRC_NS_PLAIN_CHAR_FLOW_OUT = `(?:(?:(?![:#])${SRC_NS_PLAIN_SAFE_FLOW_OUT})|:(?=${SRC_NS_PLAIN_SAFE_FLOW_OUT}))#*`;
    SRC_NS_PLAIN_CHAR_FLOW_IN = `(?:(?:(?![:#])${SRC_NS_PLAIN_SAFE_FLOW_IN})|:(?=${SRC_NS_PLAIN_SAFE_FLOW_IN}))#*`;
    SRC_NB_NS_PLAIN_IN_LINE_FLOW_OUT = `(?:${SRC_S_WHITE}*${SRC_NS_PLAIN_CHAR_FLOW_OUT})*`;
    SRC_NB_NS_PLAIN_IN_LINE_FLOW_IN = `(?:${SRC_S_WHITE}*${SRC_NS_PLAIN_CHAR_FLOW_IN})*`;
    SRC_NS_PLAIN_ONE_LINE_FLOW_OUT = `${SRC_NS_PLAIN_FIRST_FLOW_OUT}#*${SRC_NB_NS_PLAIN_IN_LINE_FLOW_OUT}`;
    SRC_NS_PLAIN_ONE_LINE_FLOW_IN = `${SRC_NS_PLAIN_FIRST_FLOW_IN}#*${SRC_NB_NS_PLAIN_IN_LINE_FLOW_IN}`;
    SRC_NS_PLAIN_ONE_LINE_BLOCK_KEY = SRC_NS_PLAIN_ONE_LINE_FLOW_OUT;
    SRC_NS_PLAIN_ONE_LINE_FLOW_KEY = SRC_NS_PLAIN_ONE_LINE_FLOW_IN;
    SRC_S_NS_PLAIN_NEXT_LINE_FLOW_OUT = `\\n+${SRC_NS_PLAIN_CHAR_FLOW_OUT}${SRC_NB_NS_PLAIN_IN_LINE_FLOW_OUT}`;
    SRC_S_NS_PLAIN_NEXT_LINE_FLOW_IN = `\\n+${SRC_NS_PLAIN_CHAR_FLOW_IN}${SRC_NB_NS_PLAIN_IN_LINE_FLOW_IN}`;
    SRC_NS_PLAIN_MULTI_LINE_FLOW_OUT = `${SRC_NS_PLAIN_ONE_LINE_FLOW_OUT}(?:${SRC_S_NS_PLAIN_NEXT_LINE_FLOW_OUT})*`;
    SRC_NS_PLAIN_MULTI_LINE_FLOW_IN = `${SRC_NS_PLAIN_ONE_LINE_FLOW_IN}(?:${SRC_S_NS_PLAIN_NEXT_LINE_FLOW_IN})*`;
    NS_PLAIN_FLOW_OUT = new RegExp(`^(?:${SRC_NS_PLAIN_MULTI_LINE_FLOW_OUT})$`, "u");
    NS_PLAIN_FLOW_IN = new RegExp(`^(?:${SRC_NS_PLAIN_MULTI_LINE_FLOW_IN})$`, "u");
    NS_PLAIN_BLOCK_KEY = new RegExp(`^(?:${SRC_NS_PLAIN_ONE_LINE_BLOCK_KEY})$`, "u");
    NS_PLAIN_FLOW_KEY = new RegExp(`^(?:${SRC_NS_PLAIN_ONE_LINE_FLOW_KEY})$`, "u");
    NB_SINGLE_ONE_LINE = new RegExp(`^(?:${SRC_NB_JSON})*$`, "u");
    NB_SINGLE_MULTI_LINE = new RegExp(`^(?:${SRC_NB_JSON}|\\n)*$`, "u");
    BLOCK_SCALAR_CONTENT = new RegExp(`^(?:${SRC_NB_CHAR}|\\n)*$`, "u");
    DEFAULT_PRESENTER_OPTIONS = {
      indent: 2,
      seqNoIndent: false,
      seqInlineFirst: true,
      lineWidth: 80,
      flowBracketPadding: false,
      flowSkipCommaSpace: false,
      flowSkipColonSpace: false,
      quoteFlowKeys: false,
      quoteStyle: "single",
      forceQuotes: false,
      scalarStyleRules: Object.keys(DEFAULT_SCALAR_STYLE_RULES).map((name) => Reflect.get(DEFAULT_SCALAR_STYLE_RULES, name)),
      tagBeforeAnchor: false
    };
    DEFAULT_DUMP_OPTIONS = {
      ...DEFAULT_PRESENTER_OPTIONS,
      schema: DUMP_SCHEMA,
      skipInvalid: false,
      noRefs: false,
      flowLevel: -1,
      sortKeys: false,
      transform: () => {
      }
    };
    EVENT_DOCUMENT = EVENT_ID.DOCUMENT;
    EVENT_SEQUENCE = EVENT_ID.SEQUENCE;
    EVENT_MAPPING = EVENT_ID.MAPPING;
    EVENT_SCALAR = EVENT_ID.SCALAR;
    EVENT_ALIAS = EVENT_ID.ALIAS;
    EVENT_POP = EVENT_ID.POP;
    SCALAR_STYLE_PLAIN = SCALAR_STYLE.PLAIN;
    SCALAR_STYLE_SINGLE_QUOTED = SCALAR_STYLE.SINGLE_QUOTED;
    SCALAR_STYLE_DOUBLE_QUOTED = SCALAR_STYLE.DOUBLE_QUOTED;
    SCALAR_STYLE_LITERAL_BLOCK = SCALAR_STYLE.LITERAL_BLOCK;
    SCALAR_STYLE_FOLDED_BLOCK = SCALAR_STYLE.FOLDED_BLOCK;
    COLLECTION_STYLE_BLOCK = COLLECTION_STYLE.BLOCK;
    COLLECTION_STYLE_FLOW = COLLECTION_STYLE.FLOW;
    CHOMPING_CLIP = CHOMPING_MODE.CLIP;
    CHOMPING_STRIP = CHOMPING_MODE.STRIP;
    CHOMPING_KEEP = CHOMPING_MODE.KEEP;
  }
});

// src/yaml/quick-read.ts
function eventsOf(text3) {
  const parse5 = () => parseEvents(text3, { maxDepth: LIMITS.nestingDepth });
  return text3.length > LONGEST_KEPT ? parse5() : remember(recent, text3, parse5);
}
function quickRead(text3) {
  const root = [];
  const open2 = [];
  let key;
  let events;
  try {
    events = eventsOf(text3);
  } catch (error) {
    return String(error).includes("exceeded maxDepth") ? TOO_DEEP : void 0;
  }
  for (const event of events) {
    if (event.type === EVENT_ID.ALIAS) return void 0;
    if (event.type === EVENT_ID.DOCUMENT || event.type === EVENT_ID.POP) {
      if (event.type === EVENT_ID.POP) open2.pop();
      else open2.push(root);
      continue;
    }
    if (event.anchorStart >= 0 || event.tagStart >= 0) return void 0;
    let value;
    if (event.type === EVENT_ID.SCALAR) {
      value = getScalarValue(text3, event);
      if (event.style === SCALAR_STYLE.PLAIN) value = typePlainScalar(value);
      if (typeof value === "number" && !Number.isFinite(value)) return void 0;
    } else value = event.type === EVENT_ID.MAPPING ? {} : [];
    const parent = open2.at(-1) ?? root;
    if (Array.isArray(parent)) parent.push(value);
    else if (key !== void 0) {
      setKey(parent, key, value);
      key = void 0;
    } else if (typeof value === "string" && value !== "<<") key = value;
    else return void 0;
    if (typeof value === "object" && value !== null) open2.push(value);
  }
  return root.length > 1 ? void 0 : root[0] ?? null;
}
var TOO_DEEP, recent, LONGEST_KEPT;
var init_quick_read = __esm({
  "src/yaml/quick-read.ts"() {
    "use strict";
    init_js_yaml();
    init_collections();
    init_json();
    init_limits();
    init_scalars();
    TOO_DEEP = /* @__PURE__ */ Symbol("too deep");
    recent = new BoundedMap(64);
    LONGEST_KEPT = 2e4;
  }
});

// src/yaml/quick-outline.ts
function quickOutline(text3, value) {
  const open2 = [];
  let root;
  let key;
  for (const event of eventsOf(text3)) {
    const parent = open2.at(-1);
    if (event.type === EVENT_ID.POP && parent) {
      FLOW_END.lastIndex = parent.end;
      if (parent.flow && FLOW_END.test(text3)) parent.end = FLOW_END.lastIndex;
      open2.pop();
      const outer = open2.at(-1);
      if (outer) outer.end = parent.end;
    }
    if (event.type !== EVENT_ID.SCALAR && event.type !== EVENT_ID.MAPPING && event.type !== EVENT_ID.SEQUENCE) continue;
    const isScalar = event.type === EVENT_ID.SCALAR;
    const quote2 = Number(
      isScalar && (event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED)
    );
    const flow = !isScalar && event.style === COLLECTION_STYLE.FLOW;
    let [start, end] = isScalar ? [event.valueStart - quote2, event.valueEnd + quote2] : [event.start, event.start + Number(flow)];
    const isBlock = isScalar && (event.style === SCALAR_STYLE.LITERAL_BLOCK || event.style === SCALAR_STYLE.FOLDED_BLOCK);
    if (start < 0 || isBlock) {
      if (!key) return void 0;
      [start, end] = isBlock ? [key.end + text3.slice(key.end, start + 1).search(/[|>]/), end] : [key.end + 1, key.end + 1];
    }
    if (isScalar && !key && parent && !Array.isArray(parent.value)) {
      key = { name: getScalarValue(text3, event), start, end };
      continue;
    }
    const step = key?.name ?? parent?.children?.size ?? 0;
    if (parent?.children?.has(step)) return void 0;
    const entry = {
      value: parent ? childOf(parent.value, step) ?? null : value,
      start: key?.start ?? start,
      valueStart: start,
      end,
      flow
    };
    root ??= entry;
    key = void 0;
    parent?.children?.set(step, entry);
    if (parent) parent.end = end;
    if (!isScalar) open2.push(Object.assign(entry, { children: /* @__PURE__ */ new Map() }));
  }
  return root && { root, text: text3, isLiteral: true };
}
var FLOW_END;
var init_quick_outline = __esm({
  "src/yaml/quick-outline.ts"() {
    "use strict";
    init_js_yaml();
    init_field_path();
    init_quick_read();
    FLOW_END = /(?:[\s,]|#.*)*[\]}]/y;
  }
});

// src/yaml/documents.ts
function valueOf(text3, value) {
  if (value === TOO_DEEP) throw tooDeep();
  return value === void 0 ? outlineOf(text3).root.value : value;
}
function readingOf(text3, cache) {
  const key = cache && /^kind: ConstraintTemplate$/m.test(text3) ? `yaml-${sha256(text3)}` : void 0;
  const known = key === void 0 ? void 0 : cache?.getJson(key);
  if (known) return known;
  const quick = quickRead(text3);
  const reading = { value: valueOf(text3, quick), isOrdinary: quick !== void 0 };
  if (key) cache?.putJson(key, reading);
  return reading;
}
function unlessFaulty(read4) {
  try {
    return read4();
  } catch (error) {
    if (error instanceof YamlFault) return void 0;
    throw error;
  }
}
function readDocuments(file, text3, cache) {
  const documents = [];
  const problems = [];
  let firstLine = 1;
  for (const part2 of text3.split(/(?<=\n)(?=---(?:\s|$))/)) {
    try {
      const document2 = new YamlDocument(file, part2.replace(/(?<=^|\n)%(?=YAML |TAG )/g, "#"), firstLine, cache);
      if (document2.value !== null) documents.push(document2);
    } catch (error) {
      if (!(error instanceof YamlFault)) throw error;
      problems.push({ level: "error", file, line: firstLine + error.line, message: error.message });
    }
    firstLine += lineAt(part2, part2.length);
  }
  return { documents, problems };
}
function documentsOf(tree, file, problems) {
  const text3 = collecting(problems, () => tree.exactText(file));
  const read4 = remember(documentsByText, text3 && tree.text(file) || {}, () => readDocuments(file, text3 ?? ""));
  problems.push(...read4.problems);
  return read4.documents;
}
var outlines, YamlDocument, documentsByText;
var init_documents = __esm({
  "src/yaml/documents.ts"() {
    "use strict";
    init_collections();
    init_digest();
    init_problem();
    init_edit();
    init_outline();
    init_quick_outline();
    init_quick_read();
    outlines = new BoundedMap(32);
    YamlDocument = class {
      constructor(file, text3, firstLine, cache) {
        this.file = file;
        this.text = text3;
        this.firstLine = firstLine;
        ({ value: this.value, isOrdinary: this.isOrdinary } = readingOf(text3, cache));
      }
      file;
      text;
      firstLine;
      value;
      isOrdinary;
      /** The origin of the value at `root`. */
      origin(root = []) {
        return {
          file: this.file,
          place: (path46, row) => this.place([...root, ...path46], row),
          edit: ({ path: path46, value }) => {
            const outline = this.outline();
            if (outline?.text !== this.text || this.holdsSecret()) return void 0;
            const read4 = (text3) => unlessFaulty(() => readingOf(text3).value);
            const edit = editFor(outline, { path: [...root, ...path46], value }, read4);
            return edit && { ...edit, startLine: edit.startLine + this.firstLine, endLine: edit.endLine + this.firstLine };
          }
        };
      }
      place(path46, row) {
        const start = path46.length === 0 ? this.text.search(/^[\w"']/m) : -1;
        if (start >= 0 && !/^\s*[^\s#-]/m.test(this.text.slice(0, start))) {
          const index2 = lineAt(this.text, start);
          return { file: this.file, line: this.firstLine + index2, column: 1, frame: this.frameAt(index2) };
        }
        const outline = this.outline();
        if (!outline) return { file: this.file, line: this.firstLine, column: 1 };
        const { text: text3 } = outline;
        let entry = outline.root;
        for (const step of path46) {
          const child = entry.children?.get(step);
          if (!child) break;
          entry = child;
        }
        const inLiteralBlock = row !== void 0 && text3[entry.valueStart] === "|";
        const index = inLiteralBlock ? lineAt(text3, entry.valueStart) + row : lineAt(text3, entry.start);
        const column = inLiteralBlock ? 1 : entry.start - text3.slice(0, entry.start).lastIndexOf("\n");
        return { file: this.file, line: this.firstLine + index, column, frame: this.frameAt(index) };
      }
      outline() {
        return remember(
          outlines,
          this,
          () => (this.isOrdinary ? quickOutline(this.text, this.value) : void 0) ?? unlessFaulty(() => outlineOf(this.text))
        );
      }
      holdsSecret() {
        return /\bkind["']?\s*:\s*["']?Secret(List)?\b|\bsecretGenerator\b/.test(this.text);
      }
      frameAt(index) {
        if (this.holdsSecret()) return void 0;
        const first = Math.max(0, index - 1);
        const lines = this.text.split("\n", index + 2).slice(first);
        if (lines.at(-1) === "") lines.pop();
        return {
          line: this.firstLine + first,
          lines: lines.map((line2) => line2.length > 200 ? `${line2.slice(0, 200)}\u2026` : line2)
        };
      }
    };
    documentsByText = /* @__PURE__ */ new WeakMap();
  }
});

// src/policies/rego/tags.ts
function metadataFromTags(comments, file, firstLine) {
  const tags = new Tags();
  let parameter;
  for (const [index, comment] of comments.entries()) {
    const text3 = comment.trim();
    if (parameter && text3.startsWith("--")) {
      parameter.description = [parameter.description, text3.slice(2).trim()].filter(Boolean).join(" ");
      continue;
    }
    const [, tag, rest = ""] = TAG.exec(text3) ?? [];
    const malformed = (example) => {
      throw failure(`This @${tag} tag cannot be read. Write it like @${tag} ${example}.`, file, firstLine + index);
    };
    parameter = tag === void 0 ? void 0 : tags.add(tag, rest, malformed);
    if (tag === void 0) tags.prose.push(comment);
  }
  return tags.toMetadata();
}
var TAG, isTag, unlessEmpty, Tags;
var init_tags = __esm({
  "src/policies/rego/tags.ts"() {
    "use strict";
    init_problem();
    TAG = /^@(title|enforcement|kinds|matchlabels|matchExpression|namespaces|excludedNamespaces|parameter|skip-constraint)\b\s*(.*)/i;
    isTag = (comment) => TAG.test(comment.trim());
    unlessEmpty = (value) => Object.values(value).some((each) => each !== void 0) ? value : void 0;
    Tags = class {
      prose = [];
      title;
      custom = {};
      kinds = /* @__PURE__ */ new Map();
      selector = {};
      namespaces = {};
      parameters = {};
      /** Gives the parameter that the tag declares, since its description may go on in the next lines. */
      add(tag, rest, malformed) {
        const words = rest.split(/\s+/).filter(Boolean);
        const pairs = (separator, example) => words.map(
          (word) => word.includes(separator) ? word.split(separator) : malformed(example)
        );
        switch (tag.toLowerCase()) {
          case "title":
            this.title = rest;
            break;
          case "enforcement":
            this.custom.enforcement = rest;
            break;
          case "skip-constraint":
            this.custom.skipConstraint = true;
            break;
          case "kinds":
            for (const [group, kind] of pairs("/", "apps/Deployment core/Pod"))
              this.kinds.set(group, [...this.kinds.get(group) ?? [], kind]);
            break;
          case "matchlabels":
            this.selector.matchLabels = { ...this.selector.matchLabels, ...Object.fromEntries(pairs("=", "tier=web")) };
            break;
          case "matchexpression": {
            const [key, operator = malformed("tier In web,api"), values] = words;
            (this.selector.matchExpressions ??= []).push({ key, operator, values: values?.split(",") });
            break;
          }
          case "namespaces":
            this.namespaces.namespaces = words;
            break;
          case "excludednamespaces":
            this.namespaces.excludedNamespaces = words;
            break;
          case "parameter":
            return this.addParameter(rest, () => malformed("labels array string"));
        }
        return void 0;
      }
      toMetadata() {
        const kinds = [...this.kinds].map(([group, names]) => ({
          apiGroups: [group === "core" ? "" : group],
          kinds: names
        }));
        const matchers2 = { kinds: unlessEmpty(kinds), labelSelector: unlessEmpty(this.selector), ...this.namespaces };
        const metadata = {
          title: this.title,
          description: this.prose.join("\n").trim() || void 0,
          custom: unlessEmpty({
            ...this.custom,
            matchers: unlessEmpty(matchers2),
            parameters: unlessEmpty(this.parameters)
          })
        };
        return JSON.parse(JSON.stringify(metadata));
      }
      addParameter(rest, malformed) {
        const [declaration = "", description] = rest.split(/ --(.*)/).map((part2) => part2.trim());
        const [name = "", type = malformed(), itemType] = declaration.split(/\s+/);
        const parameter = { type, description, items: type === "array" ? { type: itemType ?? malformed() } : void 0 };
        this.parameters[name] = parameter;
        return parameter;
      }
    };
  }
});

// src/policies/rego/header.ts
function headerOf({ text: text3, origin: { file } }) {
  const lines = text3.split("\n");
  const packageLine = lines.findIndex((line2) => /^\s*package\s/.test(line2));
  const above = lines.slice(0, Math.max(0, packageLine));
  const blockEnd = (start2) => start2 + [...above.slice(start2), ""].findIndex((line2) => !line2.startsWith("#"));
  const start = above.findLastIndex((line2) => /^#\s*METADATA\s*$/.test(line2)) + 1;
  if (start > 0) {
    const yaml = above.slice(0, blockEnd(start)).map((line2, index) => index < start ? "" : line2.replace("#", " "));
    const { documents, problems } = readDocuments(file, yaml.join("\n"));
    const [document2] = documents;
    if (problems.length > 0)
      throw new ProblemError(
        ...problems.map((each) => ({ ...each, message: `In the METADATA header: ${each.message}` }))
      );
    return { metadata: asObject(document2?.value), origin: document2?.origin() ?? lineOrigin(file) };
  }
  const comments = above.map((line2) => line2.replace(/^#\s?/, "").trimEnd());
  if (!comments.some(isTag)) return void 0;
  const first = above.slice(0, comments.findIndex(isTag)).findLastIndex((line2) => !line2.startsWith("#")) + 1;
  const tagLines = [first, blockEnd(comments.findLastIndex(isTag))];
  return {
    metadata: metadataFromTags(comments.slice(...tagLines), file, first + 1),
    origin: lineOrigin(file, first + 1),
    tagLines
  };
}
var init_header = __esm({
  "src/policies/rego/header.ts"() {
    "use strict";
    init_json();
    init_problem();
    init_resource();
    init_documents();
    init_tags();
  }
});

// src/policies/rego/konstraint.ts
function readKonstraint(file, all, root) {
  const header = headerOf(file);
  const faults = header ? validate(METADATA, header.metadata) : [];
  if (header && faults.length > 0)
    throw new ProblemError(...faults.map((fault2) => problemAt(header.origin, fault2.path, describeFault(fault2))));
  const { title, description, custom = {} } = header?.metadata ?? {};
  const folder = import_node_path2.default.basename(import_node_path2.default.resolve(root, import_node_path2.default.dirname(file.origin.file)));
  const kind = folder.split(/[-_ .]+/).map((word) => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase()).join("");
  return { kind, file, libraries: librariesOf([file], all), title, description, custom, header };
}
function isForGatekeeper({ header, custom, file, libraries }) {
  const isMatched = custom.matchers ?? custom.enforcement ?? header?.tagLines;
  return header !== void 0 && (isMatched !== void 0 || [file, ...libraries].some((each) => each.text.includes("input.review")));
}
function withTemplates(policies, problems) {
  const wanted = policies.filter(({ custom }) => !custom.skipTemplate);
  return [...groupBy(wanted, ({ kind }) => kind).values()].map(([first, ...twins]) => {
    const message = `This policy and ${first.file.origin.file} would both be named ${first.kind}, after their folders. Give each its own folder name.`;
    problems.push(...twins.map(({ file }) => problemAt(file.origin, [], message)));
    return first;
  });
}
function embedded({ text: source }) {
  const lines = source.replaceAll("	", "  ").split("\n").map((line2) => line2.trimEnd());
  const bare2 = lines.filter((line2) => !line2.startsWith("#")).join("\n").trim();
  return isV1(source) ? bare2.replace(/\n+import rego\.v1$/m, "").replace(/^package .*/m, `$&

${KEYWORD_IMPORTS}`) : bare2;
}
function viaHeader({ header, file }, root, key) {
  const place2 = (fieldPath) => (header ?? file).origin.place(startsWith(fieldPath, root) ? ["custom", key, ...fieldPath.slice(root.length)] : []);
  return { file: file.origin.file, place: place2 };
}
function templateResource(policy, version = "v1") {
  const { kind, file, libraries, custom } = policy;
  const openAPIV3Schema = { properties: custom.parameters, type: version === "v1" ? "object" : void 0 };
  const object = {
    apiVersion: `templates.gatekeeper.sh/${version}`,
    kind: "ConstraintTemplate",
    metadata: { name: kind.toLowerCase() },
    spec: {
      crd: { spec: { names: { kind }, validation: hasParameters(policy) ? { openAPIV3Schema } : void 0 } },
      targets: [
        { libs: libraries.length > 0 ? libraries.map(embedded) : void 0, rego: embedded(file), target: TARGET }
      ]
    }
  };
  return { object, origin: viaHeader(policy, [...SCHEMA_PATH, "properties"], "parameters") };
}
function constraintResource(policy, action2 = policy.custom.enforcement) {
  const { annotations, labels, matchers: matchers2, parameters } = policy.custom;
  const blanks = Object.fromEntries(Object.keys(asObject(parameters)).map((name) => [name, null]));
  const spec2 = {
    enforcementAction: action2 === "deny" ? void 0 : action2,
    match: matchers2,
    parameters: hasParameters(policy) ? blanks : void 0
  };
  const object = {
    apiVersion: "constraints.gatekeeper.sh/v1beta1",
    kind: policy.kind,
    metadata: { annotations, labels, name: policy.kind.toLowerCase() },
    spec: Object.values(spec2).some(Boolean) ? spec2 : void 0
  };
  return { object, origin: viaHeader(policy, ["spec", "match"], "matchers") };
}
var import_node_path2, flag, mapping, strings, METADATA, hasParameters, KEYWORD_IMPORTS;
var init_konstraint = __esm({
  "src/policies/rego/konstraint.ts"() {
    "use strict";
    import_node_path2 = __toESM(require("node:path"), 1);
    init_collections();
    init_field_path();
    init_json();
    init_problem();
    init_report();
    init_schema_faults();
    init_schema();
    init_template();
    init_file();
    init_header();
    [flag, mapping, strings] = [
      { type: "boolean" },
      { type: "object" },
      { type: "object", additionalProperties: text }
    ];
    METADATA = openRecord({
      title: text,
      description: text,
      custom: openRecord({
        enforcement: oneOf(...ACTIONS),
        matchers: mapping,
        parameters: mapping,
        skipConstraint: flag,
        skipTemplate: flag,
        annotations: strings,
        labels: strings
      })
    });
    hasParameters = ({ custom }) => Object.keys(custom.parameters ?? {}).length > 0;
    KEYWORD_IMPORTS = ["contains", "every", "if", "in"].map((word) => `import future.keywords.${word}`).join("\n");
  }
});

// src/policies/rego/plain.ts
function plainConstraints(meant, all, problems) {
  return [...groupBy(meant, (file) => file.package)].flatMap(([name, files]) => {
    const modules2 = [...files, ...librariesOf(files, all)];
    const flavours = name === ADMISSION_PACKAGE ? ADMISSION : CONFTEST;
    const constraints = flavours.flatMap(({ kind, dialect, rules: pattern2, action: action2 }) => {
      const rules = [...new Set(files.flatMap((file) => file.rules))].filter((rule) => pattern2.test(rule));
      const first = files.find((file) => file.rules.some((rule) => pattern2.test(rule)));
      if (!first) return [];
      const origin = { file: first.origin.file, place: () => first.origin.place(first.path) };
      const code = { engine: "rego", dialect: { name: dialect, package: name, rules }, modules: modules2 };
      const template = { kind, annotations: {}, code, operations: [], origin };
      return [
        { kind, name, template, action: action2, reachesGator: false, match: {}, object: { apiVersion: "", kind }, origin }
      ];
    });
    if (constraints.length > 0)
      problems.push(...unsuppliedData(modules2, name === ADMISSION_PACKAGE ? ["kubernetes"] : []));
    return constraints;
  });
}
function unsuppliedData(modules2, supplied) {
  const provided = [...supplied, ...modules2.map((each) => each.package)];
  return modules2.flatMap(
    ({ references, origin, path: path46, text: text3 }) => references.filter((reference) => !provided.some((name) => isWithin(reference, name) || isWithin(name, reference))).map((reference) => {
      const row = text3.split("\n").findIndex((line2) => line2.includes(`data.${reference}`)) + 1;
      const message = `data.${reference} is in no Rego file, so rules that need it find nothing. Write it as a Rego package.`;
      return asWarning(problemAt(origin, path46, message, row));
    })
  );
}
var ADMISSION_PACKAGE, ADMISSION, CONFTEST;
var init_plain = __esm({
  "src/policies/rego/plain.ts"() {
    "use strict";
    init_collections();
    init_problem();
    init_file();
    ADMISSION_PACKAGE = "kubernetes.admission";
    ADMISSION = [{ kind: "OpaAdmission", dialect: "admission", rules: /^deny$/, action: "deny" }];
    CONFTEST = [
      { kind: "ConftestDeny", dialect: "conftest", rules: /^(deny|violation)(_\w+)?$/, action: "deny" },
      { kind: "ConftestWarn", dialect: "conftest", rules: /^warn(_\w+)?$/, action: "warn" }
    ];
  }
});

// src/policies/rego/load.ts
function readRegoFiles(tree, files, problems) {
  return files.filter((file) => /(?<!_test)\.rego$/i.test(file)).flatMap((file) => collecting(problems, () => regoFile(tree.exactText(file) ?? "", lineOrigin(file))) ?? []);
}
function configMapModules(resources2) {
  return resources2.filter(
    ({ object }) => isKind(object, "", "ConfigMap") && valueAt(object, ["metadata", "labels", "openpolicyagent.org/policy"]) === "rego"
  ).flatMap(
    ({ object, origin }) => Object.entries(asObject(object.data)).flatMap(
      ([key, text3]) => typeof text3 === "string" ? regoFile(text3, origin, ["data", key]) : []
    )
  );
}
function konstraintTemplate(policy, cache) {
  const { title, description = title, custom, file, libraries } = policy;
  const annotations = { ...custom.annotations, ...description ? { description } : {} };
  const code = { engine: "rego", dialect: { name: "gatekeeper" }, modules: [file, ...libraries] };
  return { ...readTemplate(templateResource(policy), "rego", cache), annotations, code };
}
function regoPolicies(modules2, context) {
  const { root, options, problems } = context;
  const isPolicyPlace = ({ origin }) => origin.file.startsWith("policy/") || options.policies.length > 0;
  const isConftest = (file) => options.conftestPackages.includes(file.package) || file.package === "main" && isPolicyPlace(file);
  const candidates = modules2.filter((file) => file.rules.includes("violation") && file.path.length === 0);
  const konstraint = candidates.flatMap((file) => collecting(problems, () => readKonstraint(file, modules2, root)) ?? []).filter(isForGatekeeper);
  const isPlain = (file) => file.package === ADMISSION_PACKAGE || isConftest(file) && file.path.length === 0;
  const plain3 = plainConstraints(
    modules2.filter((file) => isPlain(file) && !konstraint.some((policy) => policy.file === file)),
    modules2,
    problems
  );
  const generated2 = withTemplates(konstraint, problems).flatMap(
    (policy) => collecting(problems, () => enforce(policy, context)) ?? []
  );
  for (const { origin, path: path46 } of modules2.filter(
    (file) => !file.package && isPolicyPlace(file) && file.rules.length > 0
  )) {
    const message = "This Rego has no package line that can be read, so it is not enforced. Start it with one, such as package main.";
    problems.push(asWarning(problemAt(origin, path46, message)));
  }
  return {
    templates: [...generated2.map(({ template }) => template), ...plain3.map(({ template }) => template)],
    constraints: [...generated2.flatMap(({ constraint }) => constraint ?? []), ...plain3]
  };
}
function enforce(policy, { resources: resources2, cache, problems }) {
  const { kind, custom, file } = policy;
  const name = kind.toLowerCase();
  const constraints = resources2.filter(
    ({ object }) => groupOf(object) === "constraints.gatekeeper.sh" && object.kind === kind
  );
  const namesake = constraints.find(({ object }) => nameOf(object) === name);
  const written = resources2.find(({ object }) => object.kind === "ConstraintTemplate" && nameOf(object) === name);
  if (written) {
    const message2 = `This was generated from ${file.origin.file}, which has changed since. The YAML is what counts; run gatelint create to renew it.`;
    const matches3 = [namesake?.object, constraintResource(policy).object].map(
      (object) => valueAt(object, ["spec", "match"])
    );
    if (isStale(written, policy, cache)) problems.push(asWarning(problemAt(written.origin, [], message2)));
    if (namesake && custom.matchers && !hasParameters(policy) && !(0, import_node_util5.isDeepStrictEqual)(matches3[0], matches3[1]))
      problems.push(asWarning(problemAt(namesake.origin, ["spec", "match"], message2)));
    return void 0;
  }
  const template = konstraintTemplate(policy, cache);
  if (custom.skipConstraint || namesake) return { template };
  if (!hasParameters(policy))
    return { template, constraint: readConstraint(constraintResource(policy), template, cache) };
  const message = `This policy takes parameters, so it is not enforced until a constraint of kind ${kind} gives them. gatelint create --partial-constraints starts one.`;
  if (constraints.length === 0) problems.push(asWarning(problemAt(file.origin, [], message)));
  return { template };
}
function isStale(written, policy, cache) {
  const essence = (resource) => {
    const { code } = readTemplate(resource, "rego", cache);
    const modules2 = code.engine === "rego" ? code.modules.map((each) => embedded(each).replace(/\s+/g, " ")).sort() : [];
    return [modules2, valueAt(resource.object, [...SCHEMA_PATH, "properties"])];
  };
  return collecting([], () => !(0, import_node_util5.isDeepStrictEqual)(essence(written), essence(templateResource(policy)))) ?? false;
}
var import_node_util5;
var init_load = __esm({
  "src/policies/rego/load.ts"() {
    "use strict";
    import_node_util5 = require("node:util");
    init_field_path();
    init_json();
    init_problem();
    init_resource();
    init_constraint();
    init_template();
    init_file();
    init_konstraint();
    init_plain();
  }
});

// src/policies/sync.ts
function needsOf({ annotations, code }) {
  if (code.engine !== "rego") return [];
  const declared = annotations["metadata.gatekeeper.sh/requires-sync-data"];
  try {
    const requirements = JSON.parse(declared?.trim().replace(/^"|"$/g, "") ?? "");
    return asList(requirements).map(
      (alternatives) => asList(alternatives).map(asObject).flatMap(
        ({ groups, versions, kinds }) => asTexts(groups).flatMap(
          (group) => asTexts(versions).flatMap(
            (version) => asTexts(kinds).map((kind) => `${apiVersionOf(group, version)}/${kind}`)
          )
        )
      )
    );
  } catch {
    const reference = /data\.inventory(?:\.cluster|\.namespace(?:\[[^\]]*\]|\.\w+))(?:\[[^\]]*\]|\.\w+)(?:\["(\w+)"\]|\.(\w+))/g;
    return unique(
      code.modules.flatMap(({ text: text3 }) => [...text3.matchAll(reference)].map(([, quoted, bare2]) => `/${quoted ?? bare2}`))
    ).map((kind) => [kind]);
  }
}
function unsyncedKinds(resources2, configs, templates) {
  const syncers = [...configs, ...resources2.filter(({ object }) => isKind(object, "syncset.gatekeeper.sh", "SyncSet"))];
  const synced = syncers.flatMap(
    ({ object }) => [...asList(valueAt(object, ["spec", "sync", "syncOnly"])), ...asList(valueAt(object, ["spec", "gvks"]))].map(
      asObject
    )
  ).map(({ group, version, kind }) => `${apiVersionOf(asText(group) ?? "", asText(version) ?? "")}/${asText(kind)}`);
  const isSynced = (need) => synced.some((each) => need.startsWith("/") ? each.endsWith(need) : each === need);
  return (syncers.length === 0 ? [] : templates).flatMap(
    (template) => needsOf(template).filter((alternatives) => alternatives.length > 0 && !alternatives.some(isSynced)).map((alternatives) => {
      const kinds = listOf(
        alternatives.map((each) => each.replace(/^\//, "")),
        "or"
      );
      const message = `Policy ${template.kind} looks up ${kinds}, which no Config or SyncSet here syncs, so the cluster would not see those objects. Sync the kind in ${syncers[0]?.origin.file}.`;
      return asWarning(problemAt(template.origin, ["metadata", "name"], message));
    })
  );
}
var namespaceLookers, looksUpNamespaces;
var init_sync = __esm({
  "src/policies/sync.ts"() {
    "use strict";
    init_collections();
    init_field_path();
    init_json();
    init_problem();
    init_resource();
    init_wording();
    namespaceLookers = /* @__PURE__ */ new WeakMap();
    looksUpNamespaces = (template) => remember(
      namespaceLookers,
      template,
      () => needsOf(template).flat().some((need) => need.endsWith("/Namespace"))
    );
  }
});

// src/policies/load.ts
function loadPolicies(repository, options, cache, onTemplates) {
  const sources = repository.policySources();
  const loaded = sources.map((source) => source.load());
  const problems = [...repository.unreadablePolicyFiles(), ...loaded.flatMap((each2) => each2.problems)];
  const found = loaded.flatMap((each2) => each2.resources);
  const resources2 = withoutCopies(
    sources.flatMap(
      ({ load: load2, delivery }) => load2().resources.filter((each2) => isGatekeepers(each2) && each2.object.kind !== "Suite").map((resource) => ({ resource, delivery }))
    ),
    problems
  );
  for (const resource of resources2) collecting(problems, () => checkGroup(resource));
  const each = (group, read4) => resources2.filter(({ object }) => groupOf(object) === `${group}.gatekeeper.sh`).flatMap((resource) => collecting(problems, () => read4(resource)) ?? []);
  const modules2 = [...readRegoFiles(repository.tree, repository.policyFiles(), problems), ...configMapModules(found)];
  const fromRego = regoPolicies(modules2, { root: repository.tree.disk.root, resources: resources2, options, cache, problems });
  const templates = [
    ...each("templates", (resource) => readTemplate(resource, options.engine, cache)),
    ...fromRego.templates
  ];
  onTemplates?.(templates);
  const constraints = [
    ...each("constraints", (resource) => constraintOf(resource, templates, resources2, cache)),
    ...fromRego.constraints
  ];
  const settings = [...resources2, ...found.filter(configuresWebhooks)];
  const configs = effectiveConfigs(settings, problems);
  const reach = reachOf(settings, configs);
  const used = unique(constraints.map(({ template }) => template));
  problems.push(
    ...unsyncedKinds(resources2, configs, used),
    ...used.flatMap(ignoredConditions),
    ...foreignPolicies(found)
  );
  return {
    templates,
    constraints,
    expansions: each("expansion", (resource) => readExpansion(resource, cache)),
    mutators: sortBy(
      each("mutations", (resource) => readMutator(resource, cache)),
      ({ kind, name }) => [kind, name]
    ),
    reach,
    digest: () => digestOf(
      reach,
      resources2.map(({ object }) => JSON.stringify([object.apiVersion, object.kind, nameOf(object), object.spec])).sort(),
      fromRego.templates.map(({ code }) => code.engine === "rego" && code.modules.map(({ text: text3 }) => text3))
    ),
    problems
  };
}
function checkGroup(resource) {
  const group = groupOf(resource.object).replace(".gatekeeper.sh", "");
  const meant = nearestWord(group, GROUPS);
  if (meant && meant !== group)
    throw refusal(
      resource,
      ["apiVersion"],
      `Gatekeeper has no such group, so it is not enforced. Did you mean ${meant}.gatekeeper.sh?`
    );
}
function ignoredConditions({ kind, code, origin }) {
  if (code.engine !== "cel" || !code.source.matchConditions?.length) return [];
  const message = `Policy ${kind}: Gatekeeper reads match conditions only from the key matchCondition, so it ignores these, and so does gatelint. Rename the key.`;
  return [asWarning(problemAt(origin, [...code.path, "matchConditions"], message))];
}
function constraintOf(resource, templates, all, cache) {
  const { kind } = resource.object;
  const template = templates.find((each) => each.kind === kind);
  if (template) return readConstraint(resource, template, cache);
  const defines = ({ object }) => isKind(object, "templates.gatekeeper.sh", "ConstraintTemplate") && valueAt(object, ["spec", "crd", "spec", "names", "kind"]) === kind;
  const kinds = templates.map((each) => each.kind);
  const meant = nearestWord(kind, kinds);
  const ifMissing = meant ? `Did you mean ${meant}?` : "Add the template, or point policies at it.";
  const remedy = all.some(defines) ? "Correct the errors in its template." : ifMissing;
  throw refusal(
    resource,
    ["kind"],
    `no usable ConstraintTemplate defines the kind ${kind}, so it is not enforced. ${remedy}`
  );
}
var isGatekeepers, GROUPS;
var init_load2 = __esm({
  "src/policies/load.ts"() {
    "use strict";
    init_collections();
    init_digest();
    init_field_path();
    init_problem();
    init_resource();
    init_wording();
    init_constraint();
    init_copies();
    init_expansion();
    init_foreign();
    init_mutator();
    init_reach();
    init_load();
    init_shape();
    init_sync();
    init_template();
    isGatekeepers = ({ object }) => groupOf(object).endsWith(".gatekeeper.sh");
    GROUPS = ["templates", "constraints", "mutations", "expansion", "config", "syncset"];
  }
});

// src/policies/types.ts
var speaks, descriptionOf;
var init_types = __esm({
  "src/policies/types.ts"() {
    "use strict";
    speaks = ({ code }, dialect) => code.engine === "rego" && code.dialect.name === dialect;
    descriptionOf = ({ annotations }) => annotations.description?.trim() || void 0;
  }
});

// src/engines/program.ts
var InventoryNeeded, constantsIn, EvaluationStopped, outOfTime, outOfMemory;
var init_program = __esm({
  "src/engines/program.ts"() {
    "use strict";
    init_collections();
    InventoryNeeded = class extends Error {
    };
    constantsIn = (texts3) => unique(texts3.flatMap((text3) => [...text3.matchAll(/["']([\w./:@-]{1,60})["']/g)].map(([, word = ""]) => word)));
    EvaluationStopped = class extends Error {
    };
    outOfTime = ({ timeLimit }) => new EvaluationStopped(
      `it ran for longer than the limit of ${timeLimit} s. Simplify the policy, or raise time-limit.`
    );
    outOfMemory = ({ memoryLimit }) => new EvaluationStopped(
      `it needed more memory than the limit of ${memoryLimit} MB. Simplify the policy, or raise memory-limit.`
    );
  }
});

// src/engines/cel/values.ts
function fail(message = "no such overload") {
  throw new Error(message);
}
function celMessage(error) {
  const [line2 = ""] = messageOf(error).split("\n");
  return line2.replace(/^No such key: index out of bounds, index (\S+).*/, "index out of bounds: $1").replace(/^No such key/, "no such key").replace(/^(no such overload|found no matching overload).*/s, "no such overload");
}
function instance(type, value) {
  return value instanceof type ? value : fail();
}
function equal(a, b) {
  if (typeof a !== "object" && typeof a === typeof b) return a === b;
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) {
    const [left, right] = [a, b].map(
      (value) => typeof value === "object" && value !== null ? value.valueOf() : value
    );
    return isNumber(left) && isNumber(right) ? left == right : a === b;
  }
  if (a.constructor !== b.constructor) return false;
  if (Array.isArray(a)) return a.length === list(b).length && a.every((item, index) => equal(item, list(b)[index]));
  if (a instanceof Map && b instanceof Map)
    return a.size === b.size && [...a.keys()].every((key) => equal(a.get(key), b.get(key)));
  if (a instanceof Uint8Array) return Buffer.compare(a, b) === 0;
  return a instanceof Opaque ? a.equals(b) : a.valueOf() === b.valueOf();
}
function compare(a, b) {
  if (typeof a === "string" && typeof b === "string") return Buffer.compare(Buffer.from(a), Buffer.from(b));
  const [left, right] = [a, b].map((value) => value?.valueOf());
  if (!(isNumber(left) && isNumber(right)) && !(typeof a === "boolean" && typeof b === "boolean")) fail();
  return Number(left > right) - Number(left < right);
}
function toCel(value, log, path46 = []) {
  if (typeof value === "number") return Number.isInteger(value) && Math.abs(value) < 2 ** 63 ? BigInt(value) : value;
  if (typeof value !== "object" || value === null) return value ?? null;
  if (Array.isArray(value)) return value.map((item, index) => toCel(item, log, log && [...path46, index]));
  const map = /* @__PURE__ */ new Map();
  for (const key of Object.keys(value))
    if (value[key] !== void 0) map.set(key, toCel(value[key], log, log && [...path46, key]));
  return log ? Object.assign(map, TRACING, { log, path: path46 }) : map;
}
var bool, string, int, list, succeeds, Opaque, Optional, Ordered, isNumber, note, TRACING;
var init_values2 = __esm({
  "src/engines/cel/values.ts"() {
    "use strict";
    init_problem();
    bool = (value) => typeof value === "boolean" ? value : fail();
    string = (value) => typeof value === "string" ? value : fail();
    int = (value) => typeof value === "bigint" ? Number(value) : fail();
    list = (value) => Array.isArray(value) ? value : fail();
    succeeds = (parse5) => (text3, ...rest) => {
      string(text3);
      try {
        return parse5(text3, ...rest) !== void 0;
      } catch {
        return false;
      }
    };
    Opaque = class {
    };
    Optional = class extends Opaque {
      /** Without a value, it is empty. */
      constructor(value) {
        super();
        this.value = value;
      }
      value;
      get hasValue() {
        return this.value !== void 0;
      }
      equals(other) {
        return equal(this.value, other.value);
      }
    };
    Ordered = class extends Opaque {
      equals(other) {
        return this.compareTo(other) === 0;
      }
    };
    isNumber = (value) => typeof value === "bigint" || typeof value === "number";
    note = ({ log, path: path46 }, key) => log.reads.push({ path: [...path46, key], kind: "field" });
    TRACING = {
      get(key) {
        note(this, key);
        return Map.prototype.get.call(this, key);
      },
      has(key) {
        note(this, key);
        return Map.prototype.has.call(this, key);
      },
      keys() {
        this.log.reads.push({ path: this.path, kind: "scanned" });
        for (const [key] of this) note(this, key);
        return Map.prototype.keys.call(this);
      }
    };
  }
});

// src/engines/cel/activation.ts
function probed({ object, reads }, review) {
  if (!reads || object !== review.object) return toCel(object, reads && { reads });
  const { log, value } = remember(tracedObjects, object, () => {
    const log2 = { reads };
    return { log: log2, value: toCel(object, log2) };
  });
  log.reads = reads;
  return value;
}
function bindingsOf(review, constraint, probe) {
  const { object, oldObject, namespaceObject, request } = remember(convertedReviews, review, () => {
    const { object: object2, oldObject: oldObject2, namespaceObject: namespaceObject2, ...request2 } = review;
    return {
      object: review.operation === "DELETE" ? null : toCel(object2),
      oldObject: toCel(oldObject2),
      namespaceObject: toCel(namespaceObject2),
      request: toCel(request2)
    };
  });
  const params = remember(convertedConstraints, constraint, () => toCel(constraint.object));
  return { object: probe ? probed(probe, review) : object, oldObject, namespaceObject, request, params };
}
var GATEKEEPERS_VARIABLES, convertedConstraints, convertedReviews, tracedObjects, TemplateActivation;
var init_activation = __esm({
  "src/engines/cel/activation.ts"() {
    "use strict";
    init_collections();
    init_program();
    init_values2();
    GATEKEEPERS_VARIABLES = [
      {
        name: "params",
        run: ({ bindings }) => bindings.params.get("spec")?.get("parameters") ?? null
      },
      { name: "anyObject", run: ({ bindings }) => bindings.object ?? bindings.oldObject }
    ];
    convertedConstraints = /* @__PURE__ */ new WeakMap();
    convertedReviews = new BoundedMap(1);
    tracedObjects = new BoundedMap(1);
    TemplateActivation = class {
      constructor(variables, bindings, limits) {
        this.variables = variables;
        this.bindings = bindings;
        this.limits = limits;
      }
      variables;
      bindings;
      limits;
      /** By index. A variable that fails has its error here. */
      values = [];
      bytes = 0;
      variable(index) {
        if (this.values[index] === void 0) {
          const { name, run: run4 } = this.variables[index];
          try {
            this.values[index] = run4(this);
          } catch (error) {
            this.values[index] = new Error(`composited variable "${name}" fails to evaluate: ${celMessage(error)}`);
          }
        }
        const value = this.values[index];
        if (value instanceof Error) throw value;
        return value;
      }
      charge(bytes2) {
        if ((this.bytes += bytes2) > this.limits.memoryLimit * 2 ** 20) throw outOfMemory(this.limits);
      }
    };
  }
});

// src/engines/go-float.ts
function goFloat(value) {
  if (Math.abs(value) === Infinity) return value > 0 ? "+Inf" : "-Inf";
  const [digits, exponent = "0"] = value.toExponential().split("e");
  const power = Number(exponent);
  if (power >= -4 && power < 6) return String(value);
  return `${digits}e${power < 0 ? "-" : "+"}${String(Math.abs(power)).padStart(2, "0")}`;
}
var init_go_float = __esm({
  "src/engines/go-float.ts"() {
    "use strict";
  }
});

// src/engines/cel/libraries/network.ts
function parseIp(source) {
  const text3 = string(source);
  const isStrict = text3.includes(":") ? /^[\da-f:.]+$/i.test(text3) && !/[\da-f]{5}/i.test(text3) && ipaddrPackage().IPv6.isValid(text3) : ipaddrPackage().IPv4.isValidFourPartDecimal(text3);
  const address = isStrict ? ipaddrPackage().parse(text3) : fail(`IP Address "${text3}" parse error during conversion from string`);
  return address.range() === "ipv4Mapped" ? fail(`IPv4-mapped IPv6 address "${text3}" is not allowed`) : new Ip(address);
}
function parseCidr(source) {
  const [, address, bits] = /^(.*)\/(0|[1-9]\d*)$/.exec(string(source)) ?? [];
  const ip = address === void 0 ? void 0 : parseIp(address);
  const isValid = ip && Number(bits) <= ip.address.toByteArray().length * 8;
  return isValid ? new Cidr(ip, Number(bits)) : fail(`network address parse error during conversion from string: "${string(source)}"`);
}
var Ip, Cidr, within, UNSPECIFIED, LOOPBACK, LINK_LOCAL, NETWORK;
var init_network = __esm({
  "src/engines/cel/libraries/network.ts"() {
    "use strict";
    init_packages();
    init_values2();
    Ip = class extends Opaque {
      constructor(address) {
        super();
        this.address = address;
      }
      address;
      equals(other) {
        return this.toString() === other.toString();
      }
      isIn(...ranges) {
        return ranges.map(parseCidr).some((range) => range.contains(this));
      }
      toString() {
        return this.address instanceof ipaddrPackage().IPv6 ? this.address.toRFC5952String() : this.address.toString();
      }
    };
    Cidr = class extends Opaque {
      constructor(ip, bits) {
        super();
        this.ip = ip;
        this.bits = bits;
      }
      ip;
      bits;
      equals(other) {
        return this.toString() === other.toString();
      }
      contains({ address }) {
        return address.kind() === this.ip.address.kind() && address.match(this.ip.address, this.bits);
      }
      toString() {
        return `${this.ip.toString()}/${this.bits}`;
      }
    };
    within = (...ranges) => (value) => instance(Ip, value).isIn(...ranges);
    [UNSPECIFIED, LOOPBACK, LINK_LOCAL] = [
      ["0.0.0.0/32", "::/128"],
      ["127.0.0.0/8", "::1/128"],
      ["169.254.0.0/16", "fe80::/10"]
    ];
    NETWORK = {
      ip: parseIp,
      isIP: succeeds(parseIp),
      "ip.isCanonical": (text3) => parseIp(text3).toString() === text3,
      ".family": (value) => instance(Ip, value).address.kind() === "ipv4" ? 4n : 6n,
      ".isUnspecified": within(...UNSPECIFIED),
      ".isLoopback": within(...LOOPBACK),
      ".isLinkLocalUnicast": within(...LINK_LOCAL),
      ".isLinkLocalMulticast": within("224.0.0.0/24", ...[..."0123456789abcdef"].map((flags) => `ff${flags}2::/16`)),
      ".isGlobalUnicast": (value) => !instance(Ip, value).isIn(
        ...UNSPECIFIED,
        ...LOOPBACK,
        ...LINK_LOCAL,
        "224.0.0.0/4",
        "255.255.255.255/32",
        "ff00::/8"
      ),
      cidr: parseCidr,
      isCIDR: succeeds(parseCidr),
      ".containsIP": (range, ip) => instance(Cidr, range).contains(ip instanceof Ip ? ip : parseIp(ip)),
      ".containsCIDR": (range, other) => {
        const inner = other instanceof Cidr ? other : parseCidr(other);
        return instance(Cidr, range).bits <= inner.bits && instance(Cidr, range).contains(inner.ip);
      },
      ".ip": (range) => instance(Cidr, range).ip,
      ".prefixLength": (range) => BigInt(instance(Cidr, range).bits),
      ".masked": (range) => {
        const cidr = instance(Cidr, range);
        const family2 = cidr.ip.address.kind() === "ipv4" ? ipaddrPackage().IPv4 : ipaddrPackage().IPv6;
        return new Cidr(new Ip(family2.networkAddressFromCIDR(cidr.toString())), cidr.bits);
      }
    };
  }
});

// src/kubernetes/quantity.ts
function parseQuantity(text3) {
  const [matched, sign2, written = "", fraction = "", binary, exponent, suffix = ""] = SYNTAX.exec(text3) ?? [];
  if (!matched) return void 0;
  const whole2 = written.replace(/^0+/, "") || "0";
  const [digits, power] = [whole2 + fraction, binary ? BINARY.indexOf(binary) + 1 : 0];
  const scale = Number(exponent ?? DECIMAL.indexOf(suffix) * 3 - 9) - fraction.length;
  const [amount, unit] = [BigInt(digits) * 1024n ** BigInt(power), 10n ** BigInt(Math.abs(scale + 9))];
  const exact = scale + 9 >= 0 ? amount * unit : roundedUp(amount, unit);
  const nanos = binary && exact > LARGEST ? LARGEST : exact;
  const decimal = exponent === void 0 ? "decimal" : "exponent";
  return {
    nanos: sign2 === "-" ? -nanos : nanos,
    format: binary ? "binary" : decimal,
    isInteger: scale >= 0 && exact <= LARGEST,
    keepsText: binary ? !fraction && whole2.length + 3 * power <= 14 && Number(whole2) % 8 !== 0 : digits.length <= 18 && scale >= -9 && scale % 3 === 0 && !/^0|000$/.test(digits)
  };
}
function formatQuantity({ nanos, format: format2 }) {
  if (nanos === 0n) return "0";
  const isBinary = format2 === "binary" && nanos % NANO === 0n && (nanos < 0n ? -nanos : nanos) >= 1024n * NANO;
  const base = isBinary ? 1024n : 1000n;
  let [amount, steps] = [isBinary ? nanos / NANO : nanos, 0];
  for (; amount % base === 0n; steps++) amount /= base;
  if (isBinary) return `${amount}${steps === 0 ? "" : `${BINARY[steps - 1]}i`}`;
  return `${amount}${format2 === "exponent" && steps !== 3 ? `e${steps * 3 - 9}` : DECIMAL[steps] ?? ""}`;
}
function read2(value) {
  if (typeof value !== "string" && typeof value !== "number") return {};
  return remember(texts2, value, () => {
    const text3 = String(value).trim();
    const quantity2 = text3 ? parseQuantity(text3) : void 0;
    if (!quantity2) return {};
    const spell = (nanos) => quantity2.keepsText && nanos === quantity2.nanos ? text3 : formatQuantity({ ...quantity2, nanos });
    return { quantity: quantity2, plain: spell(quantity2.nanos), resource: spell(roundedUp(quantity2.nanos, MILLI) * MILLI) };
  });
}
var NANO, MILLI, LARGEST, BINARY, DECIMAL, SYNTAX, roundedUp, texts2, quantityOf, canonicalQuantity;
var init_quantity = __esm({
  "src/kubernetes/quantity.ts"() {
    "use strict";
    init_collections();
    NANO = 1000000000n;
    MILLI = NANO / 1000n;
    LARGEST = (2n ** 63n - 1n) * NANO;
    BINARY = "KMGTPE";
    DECIMAL = ["n", "u", "m", "", "k", "M", "G", "T", "P", "E"];
    SYNTAX = /^([-+]?)(\d*)(?:\.(\d*))?(?:([KMGTPE])i|[eE]([-+]?\d{1,3})|([numkMGTPE]?))$/;
    roundedUp = (amount, unit) => (amount + (amount < 0n ? 1n - unit : unit - 1n)) / unit;
    texts2 = new BoundedMap(1e3);
    quantityOf = (value) => read2(value).quantity;
    canonicalQuantity = (value, isResource) => read2(value)[isResource ? "resource" : "plain"];
  }
});

// src/engines/cel/libraries/quantity.ts
function parse2(source) {
  const text3 = string(source);
  const parsed2 = parseQuantity(text3);
  if (!parsed2) {
    const hasOddSuffix = /^[-+]?[\d.]+[eEinumkKMGTP]*[-+]?\d*$/.test(text3);
    fail(
      hasOddSuffix ? "unable to parse quantity's suffix" : "quantities must match the regular expression '^([+-]?[0-9.]+)([eEinumkKMGTP]*[-+]?[0-9]*)$'"
    );
  }
  return new Quantity(parsed2.nanos, parsed2.isInteger);
}
function combine(receiver, operand2, sign2) {
  const [a, b] = [
    instance(Quantity, receiver),
    typeof operand2 === "bigint" ? new Quantity(operand2 * NANO, true) : instance(Quantity, operand2)
  ];
  return new Quantity(a.nanos + sign2 * b.nanos, a.isInteger && b.isInteger);
}
var Quantity, sign, QUANTITY;
var init_quantity2 = __esm({
  "src/engines/cel/libraries/quantity.ts"() {
    "use strict";
    init_quantity();
    init_values2();
    Quantity = class extends Ordered {
      constructor(nanos, isInteger) {
        super();
        this.nanos = nanos;
        this.isInteger = isInteger;
      }
      nanos;
      isInteger;
      compareTo({ nanos }) {
        return Math.sign(Number(this.nanos - nanos));
      }
    };
    sign = (value) => BigInt(Math.sign(Number(instance(Quantity, value).nanos)));
    QUANTITY = {
      quantity: parse2,
      isQuantity: succeeds(parse2),
      sign,
      ".add": (a, b) => combine(a, b, 1n),
      ".sub": (a, b) => combine(a, b, -1n),
      ".isInteger": (value) => instance(Quantity, value).isInteger,
      ".asInteger": (value) => instance(Quantity, value).isInteger ? instance(Quantity, value).nanos / NANO : fail("cannot convert value to integer"),
      ".asApproximateFloat": (value) => Number(`${instance(Quantity, value).nanos}e-9`)
    };
  }
});

// src/engines/cel/libraries/semver.ts
function normalise2(text3) {
  const [major = "", minor = "0", ...rest] = text3.replace(/^v/, "").split(".");
  return [major, minor, rest.join(".") || "0"].map((each) => each.replace(/^0+(?=\d)/, "")).join(".");
}
function parse3(source, normalising = false) {
  const text3 = normalising ? normalise2(string(source)) : string(source);
  return /^\d\S*$/.test(text3) ? new Version(new (semverPackage())(text3)) : fail(`Invalid Version: ${text3}`);
}
var Version, SEMVER;
var init_semver = __esm({
  "src/engines/cel/libraries/semver.ts"() {
    "use strict";
    init_packages();
    init_values2();
    Version = class extends Ordered {
      constructor(version) {
        super();
        this.version = version;
      }
      version;
      compareTo(other) {
        return this.version.compare(other.version);
      }
    };
    SEMVER = {
      semver: parse3,
      isSemver: succeeds(parse3),
      ".major": (value) => BigInt(instance(Version, value).version.major),
      ".minor": (value) => BigInt(instance(Version, value).version.minor),
      ".patch": (value) => BigInt(instance(Version, value).version.patch)
    };
  }
});

// src/engines/cel/libraries/url.ts
var SYNTAX2, Url, parse4, part, URLS;
var init_url = __esm({
  "src/engines/cel/libraries/url.ts"() {
    "use strict";
    init_values2();
    SYNTAX2 = /^(?:(?<scheme>[a-z][a-z\d+.-]*):(?:\/\/(?:[^/?#]*@)?(?<host>(?<hostname>\[[^\]/]*\]|[^\s/?#:\\^`{|}]*)(?::(?<port>\d*))?)(?=[/?#]|$)|(?!\/\/)(?:[^/?#][^?#]*)?)|(?=\/))(?<path>\/[^?#]*)?(?:\?(?<query>[^#]*))?(?:#.*)?$/i;
    Url = class extends Opaque {
      constructor(text3) {
        super();
        this.text = text3;
        const parts = new RegExp("\\p{Cc}", "u").test(text3) ? void 0 : SYNTAX2.exec(text3)?.groups;
        const isValid = parts && !/%(?![\da-f]{2})/i.test(parts.path ?? "");
        this.parts = isValid ? parts : fail(`URL parse error during conversion from string: parse "${text3}": invalid URI for request`);
      }
      text;
      parts;
      equals(other) {
        return this.text === other.text;
      }
    };
    parse4 = (text3) => new Url(string(text3));
    part = (value, name) => instance(Url, value).parts[name] ?? "";
    URLS = {
      url: parse4,
      isURL: succeeds(parse4),
      ".getScheme": (url) => part(url, "scheme").toLowerCase(),
      ".getHost": (url) => part(url, "host"),
      ".getHostname": (url) => part(url, "hostname").replace(/^\[|\]$/g, ""),
      ".getPort": (url) => part(url, "port"),
      ".getEscapedPath": (url) => part(url, "path").replace(/[^\w.~!$&'()*+,;=:@/[\]%-]/gu, encodeURIComponent),
      ".getQuery": (url) => {
        const query = new URLSearchParams(part(url, "query"));
        return new Map([...query.keys()].map((key) => [key, query.getAll(key)]));
      }
    };
  }
});

// src/engines/cel/term.ts
function optionalOperand(node) {
  const inner = (outer, op) => outer?.op === op ? outer.args : void 0;
  return inner(inner(inner(inner(node, "!_"), "-_"), "!_"), "-_");
}
var BINDINGS, OPTIONAL_MARK, TOKEN, markOptionals;
var init_term = __esm({
  "src/engines/cel/term.ts"() {
    "use strict";
    BINDINGS = ["object", "oldObject", "request", "namespaceObject", "params"];
    OPTIONAL_MARK = "!-!-";
    TOKEN = /\/\/.*|"""[^]*?"""|'''[^]*?'''|[rR]"[^"]*"|[rR]'[^']*'|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|((?:[,{]|(?<!(?<!\bin)[\w)\]}"']\s*)\[)\s*)\?/g;
    markOptionals = (source) => source.replace(TOKEN, (token, opener) => opener ? opener + OPTIONAL_MARK : token);
  }
});

// src/engines/cel/standard.ts
function checkStandard(source) {
  const { error } = environment().check(source);
  if (error) throw error;
}
function evaluateStandard(source, ...args) {
  const context = {};
  args.forEach((value, index) => context[`a${index}`] = value);
  return remember(parsed, source, () => environment().parse(source))(context);
}
var MOST_ARGUMENTS, environment, parseCel, parsed;
var init_standard = __esm({
  "src/engines/cel/standard.ts"() {
    "use strict";
    init_collections();
    init_packages();
    init_network();
    init_quantity2();
    init_semver();
    init_url();
    init_term();
    MOST_ARGUMENTS = 8;
    environment = once(() => {
      const limits = { maxDepth: 1e3, maxListElements: 1e5 };
      const created2 = new (celPackage()).Environment({
        enableOptionalTypes: true,
        homogeneousAggregateLiterals: false,
        limits
      });
      for (let index = 0; index < MOST_ARGUMENTS; index++) created2.registerVariable(`a${index}`, "dyn");
      for (const [name, type] of Object.entries({ Quantity, Ip, Cidr, Url, Version })) created2.registerType(name, type);
      return created2;
    });
    parseCel = (source) => environment().parse(markOptionals(source)).ast;
    parsed = new BoundedMap(1e3);
  }
});

// src/engines/cel/libraries/core.ts
function add(a, b) {
  if (typeof a === "string" && typeof b === "string") return a + b;
  if (typeof a === "bigint" && typeof b === "bigint") return checked(a + b);
  if (Array.isArray(a)) return list(b).length === 0 ? a : a.concat(b);
  return evaluateStandard("a0 + a1", a, b);
}
function select(container3, key) {
  if (container3 instanceof Optional) return container3.hasValue ? select(container3.value, key) : container3;
  if (container3 instanceof Map) return new Optional(container3.get(key));
  return Array.isArray(container3) ? new Optional(container3[int(key)]) : new Optional();
}
function fieldOf(container3, name) {
  if (container3 instanceof Optional) return select(container3, name);
  const value = container3 instanceof Map ? container3.get(name) : void 0;
  return value === void 0 ? fail(`no such key: ${name}`) : value;
}
function itemOf(container3, key) {
  if (container3 instanceof Map && typeof key === "string") return fieldOf(container3, key);
  const item = Array.isArray(container3) && typeof key === "bigint" ? container3[Number(key)] : void 0;
  return item === void 0 ? evaluateStandard("a0[a1]", container3, key) : item;
}
function sizeOf2(value) {
  if (typeof value === "string") return [...value].length;
  if (value instanceof Map) return value.size;
  return (value instanceof Uint8Array ? value : list(value)).length;
}
function toMap(entries) {
  const map = /* @__PURE__ */ new Map();
  for (const [key, value] of list(entries).map(list))
    map.set(map.has(key) ? fail(`insert failed: key ${String(key)} already exists`) : key, value);
  return map;
}
var checked, hasField, comparison, order, isZero, present, size, CORE;
var init_core = __esm({
  "src/engines/cel/libraries/core.ts"() {
    "use strict";
    init_packages();
    init_go_float();
    init_standard();
    init_values2();
    checked = (value) => BigInt.asIntN(64, value) === value ? value : fail("integer overflow");
    hasField = (container3, name) => container3 instanceof Map ? container3.has(name) : select(container3, name).hasValue;
    comparison = (operator, holds) => (a, b) => typeof a === "bigint" && typeof b === "bigint" ? holds(a, b) : evaluateStandard(`a0 ${operator} a1`, a, b);
    order = (a, b) => a instanceof Ordered && a.constructor === b?.constructor ? a.compareTo(b) : fail();
    isZero = (value) => !value || (value instanceof Map || Array.isArray(value)) && sizeOf2(value) === 0;
    present = (optionals) => list(optionals).flatMap((each) => instance(Optional, each).hasValue ? [instance(Optional, each).value] : []);
    size = (value) => BigInt(sizeOf2(value));
    CORE = {
      "+": add,
      "==": equal,
      "!=": (a, b) => !equal(a, b),
      in: (item, container3) => container3 instanceof Map ? container3.has(item) : list(container3).some((each) => equal(each, item)),
      "<": comparison("<", (a, b) => a < b),
      "<=": comparison("<=", (a, b) => a <= b),
      ">": comparison(">", (a, b) => a > b),
      ">=": comparison(">=", (a, b) => a >= b),
      "!": (value) => !bool(value),
      "[]": itemOf,
      dyn: (value) => value,
      "@select": select,
      "@list": (...items) => items,
      "@present": present,
      "@map": toMap,
      "@optionalEntry": (key, value) => new Optional(present([value]).map((held) => [key, held])[0]),
      "@merge": (maps) => toMap(list(maps).flatMap((map) => [...instance(Map, map)])),
      size,
      ".size": size,
      string: (value) => {
        if (typeof value === "number") return goFloat(value);
        if (value instanceof Date) return value.toISOString().replace(/\.?0*Z$/, "Z");
        if (value instanceof Optional) fail();
        if (value instanceof Opaque || ["string", "bigint", "boolean"].includes(typeof value)) return String(value);
        return value instanceof celPackage().Duration ? `${Number(value.valueOf()) / 1e3}s` : evaluateStandard("string(a0)", value);
      },
      "optional.of": (value) => new Optional(value),
      "optional.none": () => new Optional(),
      "optional.ofNonZeroValue": (value) => isZero(value) ? new Optional() : new Optional(value),
      ".hasValue": (optional) => instance(Optional, optional).hasValue,
      ".value": (optional) => instance(Optional, optional).hasValue ? present([optional])[0] : fail("optional.none() dereference"),
      "optional.unwrap": present,
      ".unwrapOpt": present,
      ".first": (items) => new Optional(list(items)[0]),
      ".last": (items) => new Optional(list(items).at(-1)),
      ".compareTo": (a, b) => BigInt(order(a, b)),
      ".isLessThan": (a, b) => order(a, b) < 0,
      ".isGreaterThan": (a, b) => order(a, b) > 0
    };
  }
});

// src/engines/cel/libraries/lists.ts
function extreme(name, items) {
  if (list(items).length === 0) fail(`${name} called on empty list`);
  return list(items).reduce((best, item) => compare(item, best) === (name === "min" ? -1 : 1) ? item : best);
}
var LONGEST_RANGE, includes, includesAll, LISTS;
var init_lists = __esm({
  "src/engines/cel/libraries/lists.ts"() {
    "use strict";
    init_values2();
    init_core();
    LONGEST_RANGE = 1e6;
    includes = (items, sought) => list(items).some((item) => equal(item, sought));
    includesAll = (items, sought) => list(sought).every((item) => includes(items, item));
    LISTS = {
      ".isSorted": (items) => list(items).every((item, index, all) => index === 0 || compare(all[index - 1], item) <= 0),
      ".sum": (items) => list(items).length === 0 ? 0n : list(items).reduce(add),
      ".min": (items) => extreme("min", items),
      ".max": (items) => extreme("max", items),
      ".slice": (items, start, end) => {
        const range = `cannot slice(${int(start)}, ${int(end)})`;
        if (int(start) < 0 || int(end) < 0) fail(`${range}, negative indexes not supported`);
        if (int(start) > int(end)) fail(`${range}, start index must be less than or equal to end index`);
        return int(end) > list(items).length ? fail(`${range}, list is length ${list(items).length}`) : list(items).slice(int(start), int(end));
      },
      ".flatten": (items, depth = 1n) => int(depth) < 0 ? fail("level must be non-negative") : list(items).flat(int(depth)),
      ".distinct": (items) => list(items).filter((item, index, all) => all.findIndex((other) => equal(other, item)) === index),
      ".reverse": (items) => list(items).toReversed(),
      ".sort": (items) => list(items).toSorted(compare),
      "@sortPairs": (pairs) => list(pairs).map(list).sort(([a], [b]) => compare(a, b)).map(([, item]) => item),
      "lists.range": (length) => int(length) > LONGEST_RANGE ? fail("operation cancelled: actual cost limit exceeded") : Array.from({ length: int(length) }, (_none, index) => BigInt(index)),
      "sets.contains": includesAll,
      "sets.equivalent": (a, b) => includesAll(a, b) && includesAll(b, a),
      "sets.intersects": (a, b) => list(a).some((item) => includes(b, item))
    };
  }
});

// src/engines/cel/libraries/format.ts
function show(value, nested) {
  if (typeof value === "string") return nested ? quote(value) : value;
  if (typeof value === "number") return nested ? value.toFixed(6) : goFloat(value);
  if (Array.isArray(value)) return `[${value.map((item) => show(item, true)).join(", ")}]`;
  if (value instanceof Map)
    return `{${[...value.keys()].map((key) => `${show(key, true)}:${show(value.get(key), true)}`).sort().join(", ")}}`;
  if (value instanceof Date) return value.toISOString().replace(/\.?0*Z$/, "Z");
  if (value === null || typeof value === "bigint" || typeof value === "boolean") return String(value);
  return fail("error during formatting: string clause cannot be used on this type");
}
function clause(verb, precision, value) {
  if (verb === "s") return show(value, false);
  if (verb === "b" && typeof value === "boolean") return value ? "1" : "0";
  if (/[dbxo]/i.test(verb) && typeof value === "bigint") return value.toString({ d: 10, b: 2, o: 8 }[verb] ?? 16);
  if (/x/i.test(verb) && typeof value === "string") return Buffer.from(value).toString("hex");
  if (verb === "f" && typeof value === "number") {
    const digits = {
      minimumFractionDigits: precision,
      maximumFractionDigits: precision,
      roundingMode: "halfEven"
    };
    return new Intl.NumberFormat("en-US", digits).format(value.toFixed(100));
  }
  return fail(`error during formatting: %${verb} cannot be used on this type`);
}
function format(template, args) {
  let used = 0;
  return template.replace(/%(?:\.(\d+))?(.?)/gs, (_whole, precision, verb) => {
    if (verb === "%") return "%";
    if (used >= args.length) fail(`index ${used} out of range`);
    const text3 = clause(verb, Number(precision ?? 6), args[used++]);
    return verb === "X" ? text3.toUpperCase() : text3;
  });
}
var ESCAPES, quote;
var init_format = __esm({
  "src/engines/cel/libraries/format.ts"() {
    "use strict";
    init_go_float();
    init_values2();
    ESCAPES = {
      "\x07": "a",
      "\b": "b",
      "\f": "f",
      "\n": "n",
      "\r": "r",
      "	": "t",
      "\v": "v",
      "\\": "\\",
      '"': '"'
    };
    quote = (text3) => `"${[...text3].map((character) => ESCAPES[character] ? `\\${ESCAPES[character]}` : character).join("")}"`;
  }
});

// src/engines/cel/libraries/strings.ts
function position(text3, index) {
  return int(index) >= 0 && int(index) <= text3.length ? int(index) : fail(`index out of range: ${int(index)}`);
}
function split(text3, separator, limit = -1n) {
  const parts = separator === "" ? runes(text3) : string(text3).split(string(separator));
  const count2 = int(limit);
  if (count2 === 0) return [];
  if (count2 < 0 || parts.length <= count2) return parts;
  return [...parts.slice(0, count2 - 1), parts.slice(count2 - 1).join(string(separator))];
}
function replace(text3, old, replacement, limit = -1n) {
  const parts = old === "" ? ["", ...runes(text3), ""] : string(text3).split(string(old));
  return parts.reduce(
    (result, part2, index) => result + (int(limit) < 0 || index <= int(limit) ? string(replacement) : string(old)) + part2
  );
}
function pattern(source) {
  const text3 = string(source);
  try {
    return re2(text3);
  } catch (error) {
    return fail(messageOf(error));
  }
}
function findAll(text3, source, limit = -1n) {
  const matcher = pattern(source).matcher(string(text3));
  const found = [];
  for (let end = -1; found.length !== int(limit) && matcher.find(); end = matcher.end()) {
    if (matcher.end() > end) found.push(matcher.group() ?? "");
  }
  return found;
}
var runes, searcher, matches, STRINGS;
var init_strings = __esm({
  "src/engines/cel/libraries/strings.ts"() {
    "use strict";
    init_problem();
    init_re2();
    init_values2();
    init_format();
    runes = (text3) => [...string(text3)];
    searcher = (method) => (receiver, sought, from) => {
      if (Array.isArray(receiver)) return BigInt(receiver.map((item) => equal(item, sought))[method](true));
      const text3 = runes(receiver);
      const offset = from === void 0 ? void 0 : text3.slice(0, int(from) > text3.length ? void 0 : position(text3, from)).join("").length;
      const found = string(receiver)[method](string(sought), offset);
      return BigInt(found < 0 ? found : runes(string(receiver).slice(0, found)).length);
    };
    matches = (text3, source) => pattern(source).test(string(text3));
    STRINGS = {
      ".startsWith": (text3, prefix) => string(text3).startsWith(string(prefix)),
      ".endsWith": (text3, suffix) => string(text3).endsWith(string(suffix)),
      ".contains": (text3, part2) => string(text3).includes(string(part2)),
      ".charAt": (text3, index) => runes(text3)[position(runes(text3), index)] ?? "",
      ".indexOf": searcher("indexOf"),
      ".lastIndexOf": searcher("lastIndexOf"),
      ".lowerAscii": (text3) => string(text3).replace(/[A-Z]+/g, (letters) => letters.toLowerCase()),
      ".upperAscii": (text3) => string(text3).replace(/[a-z]+/g, (letters) => letters.toUpperCase()),
      ".replace": replace,
      ".split": split,
      ".substring": (receiver, start, end) => {
        const text3 = runes(receiver);
        if (end !== void 0 && int(start) > int(end))
          fail(`invalid substring range. start: ${int(start)}, end: ${int(end)}`);
        return text3.slice(position(text3, start), end === void 0 ? void 0 : position(text3, end)).join("");
      },
      ".join": (items, separator = "") => list(items).map(string).join(string(separator)),
      ".format": (template, args) => format(string(template), list(args)),
      "strings.quote": (text3) => quote(string(text3)),
      matches,
      ".matches": matches,
      ".find": (text3, source) => findAll(text3, source, 1n)[0] ?? "",
      ".findAll": findAll
    };
  }
});

// src/engines/cel/functions.ts
var FUNCTIONS;
var init_functions = __esm({
  "src/engines/cel/functions.ts"() {
    "use strict";
    init_core();
    init_lists();
    init_network();
    init_quantity2();
    init_semver();
    init_strings();
    init_url();
    FUNCTIONS = new Map(
      Object.entries({ ...CORE, ...STRINGS, ...LISTS, ...QUANTITY, ...NETWORK, ...URLS, ...SEMVER })
    );
  }
});

// src/engines/cel/expression.ts
function expressionOf(term) {
  let step;
  return (activation) => (step ??= stepOf(term))(activation, []);
}
function stepOf(term) {
  switch (term.op) {
    case "constant":
    case "int": {
      const value = term.op === "int" ? BigInt(term.digits) : term.value;
      return () => value;
    }
    case "local": {
      const { slot } = term;
      return (_activation, locals) => locals[slot];
    }
    case "binding": {
      const { name } = term;
      return (activation) => activation.bindings[name];
    }
    case "variable": {
      const { index } = term;
      return (activation) => activation.variable(index);
    }
    case "field": {
      const [operand2, name] = [stepOf(term.operand), term.name];
      return (activation, locals) => fieldOf(operand2(activation, locals), name);
    }
    case "has": {
      const [operand2, name] = [stepOf(term.operand), term.name];
      return (activation, locals) => hasField(operand2(activation, locals), name);
    }
    case "call": {
      const step = callStep(FUNCTIONS.get(term.name), term.args.map(stepOf));
      return BUILDS_A_VALUE.test(term.name) ? charging(step) : step;
    }
    case "standard":
      return callStep((...args) => evaluateStandard(term.source, ...args), term.args.map(stepOf));
    case "&&":
    case "||":
      return logicalStep(term.op === "||", stepOf(term.left), stepOf(term.right));
    case "?:": {
      const [condition, ifTrue, ifFalse] = [stepOf(term.condition), stepOf(term.ifTrue), stepOf(term.ifFalse)];
      return (activation, locals) => (bool(condition(activation, locals)) ? ifTrue : ifFalse)(activation, locals);
    }
    case "or":
    case "orValue": {
      const [left, right, unwraps] = [stepOf(term.left), stepOf(term.right), term.op === "orValue"];
      return (activation, locals) => {
        const optional = instance(Optional, left(activation, locals));
        if (!optional.hasValue) return right(activation, locals);
        return unwraps ? optional.value : optional;
      };
    }
    case "optFlatMap": {
      const [operand2, body, slot] = [stepOf(term.operand), stepOf(term.body), term.slot];
      return (activation, locals) => {
        const optional = instance(Optional, operand2(activation, locals));
        locals[slot] = optional.value;
        return optional.hasValue ? body(activation, locals) : optional;
      };
    }
    default:
      return loopStep(term);
  }
}
function callStep(call2, args) {
  const [first, second, third] = args;
  if (!first) return () => call2();
  if (!second) return (activation, locals) => call2(first(activation, locals));
  if (!third) return (activation, locals) => call2(first(activation, locals), second(activation, locals));
  return (activation, locals) => call2(...args.map((arg) => arg(activation, locals)));
}
function attempt(test2, activation, locals) {
  try {
    return bool(test2(activation, locals));
  } catch (error) {
    return { error };
  }
}
function loopStep({ op, slot, pairSlot, ...terms }) {
  const [range, body, filter] = [stepOf(terms.range), stepOf(terms.body), terms.filter && stepOf(terms.filter)];
  const decisive = op === "all" || op === "exists" ? op === "exists" : void 0;
  return (activation, locals) => {
    const collection = range(activation, locals);
    const map = collection instanceof Map ? collection : void 0;
    const items = map ? [...map.keys()] : list(collection);
    const results2 = [];
    let failure2;
    for (let index = 0; index < items.length; index++) {
      activation.charge(BYTES_PER_STEP);
      locals[slot] = pairSlot === void 0 || map ? items[index] : BigInt(index);
      if (pairSlot !== void 0) locals[pairSlot] = map ? map.get(items[index]) : items[index];
      if (decisive !== void 0) {
        const answer = attempt(body, activation, locals);
        if (answer === decisive) return decisive;
        if (typeof answer !== "boolean") failure2 ??= answer;
      } else if (!filter || bool(filter(activation, locals))) results2.push(body(activation, locals));
    }
    if (failure2) throw failure2.error;
    if (decisive !== void 0) return !decisive;
    return op === "collect" ? results2 : results2.filter(bool).length === 1;
  };
}
var BYTES_PER_STEP, BUILDS_A_VALUE, charging, logicalStep;
var init_expression = __esm({
  "src/engines/cel/expression.ts"() {
    "use strict";
    init_functions();
    init_core();
    init_standard();
    init_values2();
    BYTES_PER_STEP = 16;
    BUILDS_A_VALUE = /^(\+|\.(?!size|startsWith|endsWith|contains)|lists)/;
    charging = (step) => (activation, locals) => {
      const built2 = step(activation, locals);
      if (typeof built2 === "string" || Array.isArray(built2)) activation.charge(built2.length * 8);
      return built2;
    };
    logicalStep = (decisive, left, right) => (activation, locals) => {
      const first = attempt(left, activation, locals);
      if (first === decisive) return decisive;
      if (typeof first === "boolean") return bool(right(activation, locals));
      if (attempt(right, activation, locals) === decisive) return decisive;
      throw first.error;
    };
  }
});

// src/engines/cel/translate.ts
var constant, call, textOf, isOptional, translate, Translator;
var init_translate = __esm({
  "src/engines/cel/translate.ts"() {
    "use strict";
    init_functions();
    init_standard();
    init_term();
    constant = (value) => ({ op: "constant", value });
    call = (name, ...args) => ({ op: "call", name, args });
    textOf = ({ input, start, end }) => input.slice(start, end);
    isOptional = (node) => node.op === ".?" || node.op === "[?]" || (node.op === "." || node.op === "[]") && isOptional(node.args[0]);
    translate = (source, variables) => new Translator(variables).term(parseCel(source));
    Translator = class _Translator {
      constructor(variables, locals = []) {
        this.variables = variables;
        this.locals = locals;
      }
      variables;
      locals;
      term = (node) => {
        switch (node.op) {
          case "value":
            if (typeof node.args === "bigint") return { op: "int", digits: String(node.args) };
            return typeof node.args === "object" && node.args ? this.standard(() => textOf(node)) : constant(node.args);
          case "id":
            return this.name(node.args);
          case ".":
          case ".?":
            return this.field(node, ...node.args);
          case "[]":
          case "[?]":
            return call(isOptional(node) ? "@select" : "[]", ...node.args.map(this.term));
          case "list":
            return this.items(node.args.map((item) => [item]));
          case "map":
            return call("@map", this.items(node.args));
          case "call":
            return this.globalCall(...node.args);
          case "rcall":
            return this.macro(...node.args) ?? this.methodCall(...node.args);
          case "?:": {
            const [condition, ifTrue, ifFalse] = node.args;
            return { op: "?:", condition: this.term(condition), ifTrue: this.term(ifTrue), ifFalse: this.term(ifFalse) };
          }
          case "&&":
          case "||":
            return { op: node.op, left: this.term(node.args[0]), right: this.term(node.args[1]) };
          case "!_":
            return call("!", this.term(node.args));
          case "-_":
            return this.standard(([operand2]) => `-${operand2}`, node.args);
          default:
            return FUNCTIONS.has(node.op) ? call(node.op, ...node.args.map(this.term)) : this.standard((operands) => operands.join(` ${node.op} `), ...node.args);
        }
      };
      name(name) {
        if (this.locals.includes(name)) return { op: "local", slot: this.locals.lastIndexOf(name) };
        const binding2 = BINDINGS.find((each) => each === name);
        if (/^a\d+$/.test(name)) throw new Error(`Unknown variable: ${name}`);
        return binding2 ? { op: "binding", name: binding2 } : this.standard(() => name);
      }
      isVariables(node) {
        return node.op === "id" && node.args === "variables" && !this.locals.includes("variables");
      }
      field(node, operand2, name) {
        if (this.isVariables(operand2)) {
          if (!this.variables.includes(name)) throw new Error(`variables.${name} is not defined above this expression`);
          const variable = { op: "variable", index: this.variables.indexOf(name) };
          return node.op === ".?" ? call("optional.of", variable) : variable;
        }
        if (isOptional(node)) return call("@select", this.term(operand2), constant(name));
        return { op: "field", operand: this.term(operand2), name };
      }
      /** The items of a list, or the entries of a map as pairs. */
      items(entries) {
        const required = ([key, value]) => value ? call("@list", this.term(key), this.term(value)) : this.term(key);
        if (!entries.some(([first]) => optionalOperand(first))) return call("@list", ...entries.map(required));
        const optionals = entries.map(([first, value]) => {
          const bare2 = optionalOperand(first);
          if (!bare2) return call("optional.of", required([first, value]));
          return value ? call("@optionalEntry", this.term(bare2), this.term(value)) : this.term(bare2);
        });
        return call("@present", call("@list", ...optionals));
      }
      globalCall(name, args) {
        const [first] = args;
        if (name !== "has") {
          if (FUNCTIONS.has(name)) return call(name, ...args.map(this.term));
          return this.standard((operands) => `${name}(${operands.join(", ")})`, ...args);
        }
        if (args.length > 1 || first?.op !== "." && first?.op !== ".?") throw new Error("has() takes one field");
        const [operand2, field] = first.args;
        if (this.isVariables(operand2)) return constant(this.variables.includes(field));
        return { op: "has", operand: this.term(operand2), name: field };
      }
      methodCall(name, receiver, args) {
        const [first, second] = args;
        if (receiver.op === "id" && FUNCTIONS.has(`${receiver.args}.${name}`))
          return call(`${receiver.args}.${name}`, ...args.map(this.term));
        if ((name === "or" || name === "orValue") && first && !second)
          return { op: name, left: this.term(receiver), right: this.term(first) };
        if (FUNCTIONS.has(`.${name}`)) return call(`.${name}`, this.term(receiver), ...args.map(this.term));
        return this.standard(([own, ...rest]) => `${own}.${name}(${rest.join(", ")})`, receiver, ...args);
      }
      macro(name, receiver, args) {
        const slot = this.locals.length;
        const item = { op: "local", slot };
        const loop = (op, bound, wrap = (body) => body) => {
          const names = args.slice(0, bound).flatMap((each) => each.op === "id" ? each.args : []);
          const [body, filter] = args.slice(bound).map(new _Translator(this.variables, [...this.locals, ...names]).term).reverse();
          if (names.length < bound || !body) throw new Error(`${name}() needs a simple name for its variable`);
          const pairSlot = bound > 1 ? slot + 1 : void 0;
          return { op, range: this.term(receiver), slot, pairSlot, filter, body: wrap(body) };
        };
        switch (`${name.replace("_one", "One")}/${args.length}`) {
          case "all/2":
          case "all/3":
            return loop("all", args.length - 1);
          case "exists/2":
          case "exists/3":
            return loop("exists", args.length - 1);
          case "existsOne/2":
          case "existsOne/3":
            return loop("existsOne", args.length - 1);
          case "map/2":
          case "map/3":
            return loop("collect", 1);
          case "filter/2": {
            const { body: filter, ...rest } = loop("collect", 1);
            return { ...rest, filter, body: item };
          }
          case "transformList/3":
          case "transformList/4":
            return loop("collect", 2);
          case "transformMap/3":
          case "transformMap/4":
            return call(
              "@map",
              loop("collect", 2, (body) => call("@list", item, body))
            );
          case "transformMapEntry/3":
          case "transformMapEntry/4":
            return call("@merge", loop("collect", 2));
          case "sortBy/2":
            return call(
              "@sortPairs",
              loop("collect", 1, (body) => call("@list", body, item))
            );
          case "optMap/2":
          case "optFlatMap/2": {
            const { range, body } = loop("collect", 1);
            return { op: "optFlatMap", operand: range, slot, body: name === "optMap" ? call("optional.of", body) : body };
          }
          default:
            return void 0;
        }
      }
      /** Literals are written into the source, so that cel-js checks their types. */
      standard(write, ...operands) {
        const args = [];
        const source = write(
          operands.map((node) => node.op === "value" ? textOf(node) : `a${args.push(this.term(node)) - 1}`)
        );
        checkStandard(source);
        return { op: "standard", source, args };
      }
    };
  }
});

// src/engines/cel/validations.ts
function resultsOf({ conditions, validations }, activation, error) {
  const attempt2 = ({ source, run: run4 }) => {
    try {
      return run4(activation) === true;
    } catch (thrown) {
      return `expression '${source}' resulted in error: ${celMessage(thrown)}`;
    }
  };
  const answers2 = conditions.map(attempt2);
  if (answers2.includes(false)) return [];
  const errors = answers2.filter((answer) => typeof answer === "string");
  if (errors.length > 0)
    return [{ message: errors.length > 1 ? `[${errors.join(", ")}]` : errors.join(""), details: {}, error }];
  const results2 = [];
  for (const validation of validations) {
    const answer = attempt2(validation);
    if (typeof answer === "string") results2.push({ message: answer, details: {}, error });
    else if (!answer)
      results2.push({ message: explanationOf(validation.explain, activation) || validation.message, details: {} });
  }
  return results2;
}
function explanationOf(explain2, activation) {
  try {
    const result = explain2?.(activation);
    const text3 = typeof result === "string" ? result.trim() : "";
    return text3.includes("\n") || Buffer.byteLength(text3) > LONGEST_MESSAGE ? void 0 : text3;
  } catch {
    return void 0;
  }
}
var LONGEST_MESSAGE;
var init_validations = __esm({
  "src/engines/cel/validations.ts"() {
    "use strict";
    init_values2();
    LONGEST_MESSAGE = 5 * 1024;
  }
});

// src/engines/cel/program.ts
function loadCel(code, origin, limits, cache) {
  const { variables = [], matchCondition = [], validations = [], failurePolicy = "Fail" } = code.source;
  const faults = [];
  const known = [...GATEKEEPERS_VARIABLES];
  const texts3 = [];
  const key = `cel-${digestOf(code.source)}`;
  const cached = cache.getJson(key);
  const translations = cached ?? [];
  const refuse = (path46, message) => faults.push({ problem: problemAt(origin, [...code.path, ...path46], message) });
  const compile = (source, ...path46) => {
    texts3.push(source);
    try {
      const names = known.map(({ name }) => name);
      return expressionOf(translations[texts3.length - 1] ??= translate(source, names));
    } catch (error) {
      const cause = messageOf(error).split("\n")[0];
      refuse(
        path46,
        `its CEL does not compile: ${cause}. Correct it; if the cluster takes it, gatelint lacks the feature, so use Rego or skip its constraints.`
      );
      return () => null;
    }
  };
  for (const [index, { name, expression }] of variables.entries()) {
    if (name.startsWith("gatekeeper_internal_") || known.some((each) => each.name === name))
      refuse(["variables", index], `the variable name ${name} is reserved or taken. Choose another.`);
    known.push({ name, run: compile(expression, "variables", index, "expression") });
  }
  const checks = {
    conditions: matchCondition.map(({ expression }, index) => ({
      source: expression,
      run: compile(expression, "matchCondition", index, "expression")
    })),
    validations: validations.map(({ expression, message, messageExpression }, index) => ({
      source: expression,
      run: compile(expression, "validations", index, "expression"),
      message: message?.trim() || `failed expression: ${expression.trim()}`,
      explain: messageExpression ? compile(messageExpression, "validations", index, "messageExpression") : void 0
    }))
  };
  if (faults.length > 0) return faults;
  if (!cached) cache.putJson(key, translations);
  return {
    usesInventory: false,
    usesNamespace: texts3.some((text3) => text3.includes("namespaceObject")),
    constants: () => constantsIn(texts3),
    evaluate(review, constraint, probe) {
      const activation = new TemplateActivation(known, bindingsOf(review, constraint, probe), limits);
      const results2 = resultsOf(checks, activation, failurePolicy === "Fail" ? "reported" : "ignored");
      activation.charge(0);
      return results2;
    }
  };
}
var init_program2 = __esm({
  "src/engines/cel/program.ts"() {
    "use strict";
    init_digest();
    init_problem();
    init_program();
    init_activation();
    init_expression();
    init_translate();
    init_validations();
  }
});

// src/engines/watchdog.ts
function finishesWithin(seconds, work) {
  const { script, context } = runner();
  context.work = work;
  try {
    script.runInContext(context, { timeout: Math.ceil(seconds * 1e3), displayErrors: false });
    return true;
  } catch (error) {
    if (error?.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    return false;
  }
}
function eachWithin(seconds, items, work, overran) {
  let next = 0;
  while (next < items.length) {
    const lastStart = performance.now() + SHARED_SECONDS * 1e3;
    const finished = finishesWithin(seconds + SHARED_SECONDS, () => {
      do
        work(items[next]);
      while (++next < items.length && performance.now() < lastStart);
    });
    if (!finished && next < items.length) overran(items[next++]);
  }
}
var import_node_vm, runner, SHARED_SECONDS;
var init_watchdog = __esm({
  "src/engines/watchdog.ts"() {
    "use strict";
    import_node_vm = __toESM(require("node:vm"), 1);
    init_collections();
    runner = once(() => ({ script: new import_node_vm.default.Script("work()"), context: import_node_vm.default.createContext({}) }));
    SHARED_SECONDS = 0.05;
  }
});

// src/engines/rego/go-module.ts
function onBaselineTier(work) {
  const v8 = process.getBuiltinModule("node:v8");
  const set = (flags) => flags.split(" ").forEach((flag3) => v8.setFlagsFromString(`--${flag3}`));
  set("no-wasm-dynamic-tiering no-wasm-tier-up wasm-lazy-validation");
  try {
    return work();
  } finally {
    set("wasm-tier-up wasm-dynamic-tiering");
  }
}
var import_node_crypto2, import_node_fs3, GoMemoryExceeded, manifest2, COMPILER_DIGEST, BAD_DESCRIPTOR, GoModule, shared;
var init_go_module = __esm({
  "src/engines/rego/go-module.ts"() {
    "use strict";
    import_node_crypto2 = require("node:crypto");
    import_node_fs3 = __toESM(require("node:fs"), 1);
    init_package_files();
    GoMemoryExceeded = class extends Error {
    };
    manifest2 = JSON.parse(import_node_fs3.default.readFileSync(packageFile("dist/opa/manifest.json"), "utf8"));
    COMPILER_DIGEST = manifest2.compiler.sha256;
    BAD_DESCRIPTOR = 8;
    GoModule = class {
      constructor(name) {
        this.name = name;
      }
      name;
      module;
      exports;
      maxBytes = Infinity;
      /** Starts the program before its first call. */
      prepare() {
        this.exports ??= this.start();
      }
      call(request, maxMegabytes) {
        this.maxBytes = maxMegabytes * 2 ** 20;
        const exports2 = this.exports ?? this.start();
        this.exports = void 0;
        const bytes2 = Buffer.from(JSON.stringify(request));
        const address = exports2.reserve(bytes2.length) >>> 0;
        new Uint8Array(exports2.memory.buffer).set(bytes2, address);
        const reply = shared(exports2, exports2.serve()).toString();
        this.exports = exports2;
        return JSON.parse(reply);
      }
      /** The bytes that came with the last reply. */
      attachment() {
        return this.exports ? Buffer.from(shared(this.exports, this.exports.attachment())) : Buffer.alloc(0);
      }
      /** Lets go of the program's memory. The next call starts it again. */
      release() {
        this.exports = this.module = void 0;
      }
      start() {
        if (!this.module) {
          const packed = import_node_fs3.default.readFileSync(packageFile(`dist/opa/${this.name}.wasm.br`));
          const wasm = process.getBuiltinModule("node:zlib").brotliDecompressSync(packed, { chunkSize: manifest2[this.name].bytes + 1 });
          this.module = new WebAssembly.Module(wasm);
        }
        const unavailable = WebAssembly.Module.imports(this.module).map(
          ({ name }) => [name, () => BAD_DESCRIPTOR]
        );
        const wasi = { ...Object.fromEntries(unavailable), ...this.systemCalls(() => new DataView(exports2.memory.buffer)) };
        const exports2 = new WebAssembly.Instance(this.module, { wasi_snapshot_preview1: wasi }).exports;
        return exports2;
      }
      systemCalls(memory) {
        return {
          random_get: (address, size2) => {
            (0, import_node_crypto2.randomFillSync)(new Uint8Array(memory().buffer, address >>> 0, size2));
            return 0;
          },
          sched_yield: () => 0,
          // Go's collector reads the clock, so this is called as the heap grows.
          clock_time_get: (clock, _precision, address) => {
            if (memory().byteLength > this.maxBytes) throw new GoMemoryExceeded();
            memory().setBigUint64(
              address >>> 0,
              clock === 0 ? BigInt(Date.now()) * 1000000n : process.hrtime.bigint(),
              true
            );
            return 0;
          },
          proc_exit: () => {
            throw new Error(`OPA's ${this.name} crashed`);
          }
        };
      }
    };
    shared = ({ memory }, word) => Buffer.from(memory.buffer, Number(BigInt.asUintN(32, word >> 32n)), Number(word & 0xffffffffn));
  }
});

// src/engines/rego/values.ts
function serialiseReview(review) {
  const json = JSON.stringify(review);
  if (!MAY_BE_RESPELLED.test(json)) return json;
  return json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[-+.\de]*/g, (token) => {
    if (token.startsWith('"')) return token;
    return /^-?\d{7,}$/.test(token) ? `${token}e0` : goFloat(Number(token));
  });
}
function parseValue(literal2) {
  if (literal2.startsWith('"')) return JSON.parse(literal2);
  const tokens = literal2.match(TOKEN2) ?? [];
  let position2 = 0;
  const skip = (token) => tokens[position2] === token && ++position2 > 0;
  const next = () => {
    const token = tokens[position2++] ?? "null";
    if (token === "set()") return new RegoSet([]);
    if (/^["tfn]/.test(token)) return JSON.parse(token);
    if (token !== "[" && token !== "{") return parseNumber(token);
    const items = [];
    const entries = [];
    while (position2 < tokens.length && !skip(token === "[" ? "]" : "}")) {
      const item = next();
      if (skip(":")) entries.push([item, next()]);
      else items.push(item);
      skip(",");
    }
    if (token === "[") return items;
    return items.length > 0 ? new RegoSet(items.sort(compare2)) : new RegoObject(entries.sort(compare2));
  };
  return next();
}
function printValue(value, quote2 = JSON.stringify) {
  const print = (item) => printValue(item, quote2);
  if (typeof value === "string") return quote2(value);
  if (value instanceof RegoNumber) return value.text;
  if (Array.isArray(value)) return `[${value.map(print).join(", ")}]`;
  if (value instanceof RegoSet) return value.items.length > 0 ? `{${value.items.map(print).join(", ")}}` : "set()";
  if (value instanceof RegoObject) return `{${value.entries.map((entry) => entry.map(print).join(": ")).join(", ")}}`;
  return String(value);
}
function rankOf(value) {
  if (value === null) return 0;
  if (typeof value !== "object") return typeof value === "boolean" ? 1 : 3;
  if (value instanceof RegoNumber) return 2;
  if (Array.isArray(value)) return 4;
  return value instanceof RegoObject ? 5 : 6;
}
function membersOf(value) {
  if (value instanceof RegoSet) return value.items;
  if (value instanceof RegoObject) return value.entries;
  return Array.isArray(value) ? value : [];
}
function compare2(a, b) {
  if (rankOf(a) !== rankOf(b)) return rankOf(a) - rankOf(b);
  if (typeof a === "string") return Buffer.compare(Buffer.from(a), Buffer.from(b));
  if (typeof a === "boolean") return Number(a) - Number(b);
  if (a instanceof RegoNumber) return Number(a.text) - Number(b.text);
  const [ours, theirs] = [membersOf(a), membersOf(b)];
  for (let index = 0; index < Math.min(ours.length, theirs.length); index++) {
    const order2 = compare2(ours[index] ?? null, theirs[index] ?? null);
    if (order2 !== 0) return order2;
  }
  return ours.length - theirs.length;
}
var RegoNumber, RegoSet, RegoObject, MAY_BE_RESPELLED, TOKEN2, parseNumber;
var init_values3 = __esm({
  "src/engines/rego/values.ts"() {
    "use strict";
    init_go_float();
    RegoNumber = class {
      /** A number must be such a whole one. */
      constructor(given) {
        this.given = given;
        this.whole = typeof given === "number" || /^(0|-?[1-9]\d{0,14})$/.test(given) ? Number(given) : void 0;
      }
      given;
      /** Its value, if it is a whole number in plain spelling that a double holds exactly. */
      whole;
      get text() {
        return String(this.given);
      }
    };
    RegoSet = class {
      constructor(items) {
        this.items = items;
      }
      items;
    };
    RegoObject = class {
      constructor(entries) {
        this.entries = entries;
      }
      entries;
    };
    MAY_BE_RESPELLED = /(?:":|[,[])-?(?:\d{7}|0\.0000|[\d.]+e)/;
    TOKEN2 = /"[^"\\]*(?:\\.[^"\\]*)*"|set\(\)|[[\]{}:,]|[^\s[\]{}:,]+/g;
    parseNumber = (token) => new RegoNumber(token.length > 8 && /\d{7}e0$/.test(token) ? goFloat(Number(token)) : token);
  }
});

// src/engines/rego/sprintf.ts
function sprintf(format2, args) {
  let used = 0;
  let understood = true;
  const quote2 = (text3) => {
    understood &&= PLAIN2.test(text3);
    return JSON.stringify(text3);
  };
  const formatOne = (verb, value) => {
    if (value instanceof RegoNumber) {
      const whole2 = /^(0|-?[1-9]\d{0,17})$/.test(value.text);
      understood &&= verb !== "q" && (whole2 || /[.e]/i.test(value.text) && Math.abs(Number(value.text)) % Infinity > 0);
      const text4 = whole2 ? value.text : goFloat(Number(value.text));
      return verb === "v" || verb === "d" && whole2 ? text4 : `%!${verb}(${whole2 ? "int" : "float64"}=${text4})`;
    }
    const text3 = typeof value === "string" ? value : printValue(value, quote2);
    if (verb === "d") return `%!d(string=${text3})`;
    return verb === "q" ? quote2(text3) : text3;
  };
  let result = "";
  let start = 0;
  for (let at; (at = format2.indexOf("%", start)) >= 0; start = at + 2) {
    const verb = format2.charAt(at + 1);
    const value = verb === "%" ? "%" : args[used++];
    if (!VERBS.has(verb) || value === void 0) return void 0;
    result += format2.slice(start, at) + formatOne(verb, value);
  }
  return understood && used === args.length ? result + format2.slice(start) : void 0;
}
var PLAIN2, VERBS;
var init_sprintf = __esm({
  "src/engines/rego/sprintf.ts"() {
    "use strict";
    init_go_float();
    init_values3();
    PLAIN2 = /^[ -~\n\t\r]*$/;
    VERBS = new Set("vsdq%");
  }
});

// src/engines/rego/quick-builtins.ts
function stringsOf(value) {
  const items = value instanceof RegoSet ? value.items : value;
  return Array.isArray(items) && items.every((item) => typeof item === "string") ? items : void 0;
}
var FAILS, isAscii, onAscii, anyMatch, isExact, arithmetic, regexMatch, toNumber, wholeNumber, QUICK_BUILTINS;
var init_quick_builtins = __esm({
  "src/engines/rego/quick-builtins.ts"() {
    "use strict";
    init_re2();
    init_go_float();
    init_sprintf();
    init_values3();
    FAILS = /* @__PURE__ */ Symbol("fails");
    isAscii = (value) => typeof value === "string" && new RegExp("^\\p{ASCII}*$", "u").test(value);
    onAscii = (convert) => (text3) => {
      if (typeof text3 !== "string") return FAILS;
      return isAscii(text3) ? convert(text3) : void 0;
    };
    anyMatch = (matches3) => (...args) => {
      const [texts3, affixes] = args.map((arg) => stringsOf(typeof arg === "string" ? [arg] : arg));
      return texts3 && affixes ? texts3.some((text3) => affixes.some((affix) => matches3(text3, affix))) : FAILS;
    };
    isExact = (value) => !Object.is(value, -0) && (Number.isSafeInteger(value) || Math.abs(value) < 1e5 && Number.isInteger(value * 256));
    arithmetic = (operate) => (first, second = first) => {
      if (!(first instanceof RegoNumber && second instanceof RegoNumber)) return FAILS;
      const a = first.whole ?? (first.text.length < 16 ? Number(first.text) : NaN);
      const b = second.whole ?? (second.text.length < 16 ? Number(second.text) : NaN);
      const result = isExact(a) && isExact(b) ? operate(a, b) : NaN;
      if (!isExact(result)) return void 0;
      return new RegoNumber(Number.isInteger(result) ? result : goFloat(result));
    };
    regexMatch = (pattern2, text3) => {
      if (typeof pattern2 !== "string" || typeof text3 !== "string") return FAILS;
      try {
        return matchesRe2(pattern2, text3);
      } catch {
        return void 0;
      }
    };
    toNumber = (value) => {
      if (value instanceof RegoNumber) return value;
      if (value === null || typeof value === "boolean") return new RegoNumber(value ? "1" : "0");
      if (typeof value !== "string") return FAILS;
      const plain3 = new RegoNumber(value);
      if (plain3.whole !== void 0) return plain3;
      if (!/^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(value)) return /^[-+]?0x/i.test(value) ? void 0 : FAILS;
      if (!Number.isFinite(Number(value))) return FAILS;
      return new RegoNumber(/^-?(0|[1-9]\d*)(\.\d+)?(e|$)/i.test(value) ? value : String(Number(value)));
    };
    wholeNumber = (value) => value instanceof RegoNumber ? value.whole : void 0;
    QUICK_BUILTINS = new Map(
      Object.entries({
        sprintf: (format2, args) => typeof format2 === "string" && Array.isArray(args) ? sprintf(format2, args) : FAILS,
        "strings.any_prefix_match": anyMatch((text3, prefix) => text3.startsWith(prefix)),
        "strings.any_suffix_match": anyMatch((text3, suffix) => text3.endsWith(suffix)),
        concat: (separator, items) => typeof separator === "string" ? stringsOf(items)?.join(separator) : FAILS,
        lower: onAscii((text3) => text3.toLowerCase()),
        upper: onAscii((text3) => text3.toUpperCase()),
        replace: (text3, old, replacement) => {
          if (typeof text3 !== "string" || typeof old !== "string" || typeof replacement !== "string") return FAILS;
          if (old) return text3.split(old).join(replacement);
          return Buffer.byteLength(text3) === text3.length ? ["", ...text3, ""].join(replacement) : void 0;
        },
        indexof: (text3, part2) => isAscii(text3) && isAscii(part2) && part2 ? new RegoNumber(text3.indexOf(part2)) : void 0,
        format_int: (number, base) => wholeNumber(base) === 10 ? wholeNumber(number)?.toString() : void 0,
        "regex.match": regexMatch,
        re_match: regexMatch,
        to_number: toNumber,
        plus: arithmetic((a, b) => a + b),
        minus: arithmetic((a, b) => a - b),
        mul: arithmetic((a, b) => a * b),
        div: arithmetic((a, b) => a * 256 % b === 0 ? a / b : NaN),
        rem: arithmetic((a, b) => Number.isInteger(a) && Number.isInteger(b) ? a % b : NaN),
        abs: arithmetic(Math.abs),
        ceil: arithmetic(Math.ceil),
        floor: arithmetic(Math.floor),
        round: arithmetic((a) => Math.sign(a) * Math.round(Math.abs(a)))
      })
    );
  }
});

// src/engines/rego/builtins.ts
function callOpaBuiltin(name, args, limits) {
  const request = { name, args: args.map((arg) => printValue(arg)), now: startedAt };
  try {
    const call2 = () => opa.call(request, limits.memoryLimit + BASELINE_MEGABYTES);
    const { value, fault: fault2 } = onBaselineTier(call2);
    if (fault2) throw new EvaluationStopped(`${name} could not be called (${fault2}). Rewrite the policy without it.`);
    return value;
  } catch (error) {
    throw error instanceof GoMemoryExceeded ? outOfMemory(limits) : error;
  }
}
function callBuiltin(name, args, limits) {
  const quick = QUICK_BUILTINS.get(name)?.(...args);
  if (quick !== void 0) return quick === FAILS ? void 0 : quick;
  const [key, call2] = [`${name} ${printValue(args)}`, () => callOpaBuiltin(name, args, limits)];
  const literal2 = key.length < 2e3 ? remember(results, key, call2) : call2();
  return literal2 === void 0 ? void 0 : parseValue(literal2);
}
var NATIVE_BUILTINS, FORBIDDEN_BUILTINS, REVIEW_BUILTIN, opa, startedAt, BASELINE_MEGABYTES, results;
var init_builtins = __esm({
  "src/engines/rego/builtins.ts"() {
    "use strict";
    init_collections();
    init_program();
    init_go_module();
    init_quick_builtins();
    init_values3();
    NATIVE_BUILTINS = `
  eq equal neq lt lte gt gte and or intersection union set_diff internal.member_2 internal.member_3
  is_number is_string is_boolean is_array is_set is_object is_null type_name count sort max min
  array.concat array.reverse object.get object.keys object.remove object.filter walk numbers.range
  contains startswith endswith substring split trim_prefix trim_suffix trim trim_left trim_right trim_space base64.encode`.trim().split(/\s+/);
    FORBIDDEN_BUILTINS = ["http.send", "external_data", "net.lookup_ip_addr"];
    REVIEW_BUILTIN = "external_data";
    opa = new GoModule("builtins");
    startedAt = `${Date.now()}000000`;
    BASELINE_MEGABYTES = 64;
    results = new BoundedMap(5e4);
  }
});

// src/engines/rego/compiler.ts
function compileUnits(units, cache) {
  const pending = units.map((unit) => ({
    ...unit,
    prefix: `u${digestOf(COMPILER_DIGEST, NATIVE_BUILTINS, FORBIDDEN_BUILTINS, unit)}`
  }));
  const compiled2 = /* @__PURE__ */ new Map();
  for (const { prefix } of pending) {
    const known = cache.getJson(prefix);
    if (known && (!known.wasm || cache.get(known.wasm))) compiled2.set(prefix, known);
  }
  const missing = uniqueBy(pending, ({ prefix }) => prefix).filter(({ prefix }) => !compiled2.has(prefix));
  if (missing.length > 0) {
    for (const unit of onBaselineTier(() => compileTogether(missing, cache))) compiled2.set(unit.prefix, unit);
    opa2.release();
  }
  return pending.map(({ prefix }) => compiled2.get(prefix));
}
function compileTogether(units, cache) {
  if (units.length === 0) return [];
  const reply = callCompiler(units);
  const results2 = units.map(({ prefix }) => {
    const own = (list2) => (list2 ?? []).filter(
      ({ file, kind, text: text3 }) => file.startsWith(`${prefix}/`) && (kind !== "name" || FORBIDDEN_BUILTINS.includes(text3))
    ).map(({ file, ...fact }) => ({ ...fact, module: Number(file.slice(prefix.length + 1)) }));
    return { prefix, facts: own(reply.facts), errors: own(reply.errors) };
  });
  const store = (unit) => {
    cache.putJson(unit.prefix, unit);
    return unit;
  };
  if (!reply.errors) {
    const bytes2 = opa2.attachment();
    const wasm = `${sha256(bytes2)}.wasm`;
    cache.put(wasm, bytes2);
    return results2.map((unit) => store({ ...unit, wasm }));
  }
  const broken = results2.filter(({ errors: errors2 }) => errors2.length > 0).map(store);
  if (broken.length > 0) {
    const others = units.filter((_unit, index) => results2[index]?.errors.length === 0);
    return [...broken, ...compileTogether(others, cache)];
  }
  const errors = reply.errors.map((error) => ({ ...error, module: 0 }));
  if (units.length === 1) return results2.map((unit) => ({ ...unit, errors }));
  return units.flatMap((unit) => compileTogether([unit], cache));
}
function callCompiler(units) {
  const request = {
    units: units.map((unit) => ({
      ...unit,
      modules: unit.modules.map((module2, index) => ({ ...module2, file: `${unit.prefix}/${index}` }))
    })),
    native: NATIVE_BUILTINS,
    entryPackage: ENTRY_PACKAGE
  };
  const failed = (text3) => ({ facts: [], errors: [{ kind: "compiler", text: text3, file: "", row: 0 }] });
  let reply = failed(`compiling took longer than the limit of ${COMPILE_SECONDS} s`);
  try {
    finishesWithin(COMPILE_SECONDS, () => reply = opa2.call(request, COMPILE_MEGABYTES));
    return reply;
  } catch (error) {
    return failed(
      error instanceof GoMemoryExceeded ? `compiling needed more than the limit of ${COMPILE_MEGABYTES} MB` : messageOf(error)
    );
  }
}
var ENTRY_PACKAGE, COMPILE_SECONDS, COMPILE_MEGABYTES, opa2;
var init_compiler = __esm({
  "src/engines/rego/compiler.ts"() {
    "use strict";
    init_collections();
    init_digest();
    init_problem();
    init_watchdog();
    init_builtins();
    init_go_module();
    ENTRY_PACKAGE = "gatelint_entry";
    COMPILE_SECONDS = 60;
    COMPILE_MEGABYTES = 2048;
    opa2 = new GoModule("compiler");
  }
});

// src/engines/rego/dialects.ts
function entryOf(dialect, hasExceptions) {
  if (dialect.name === "gatekeeper") return GATEKEEPER_ENTRY;
  const given = dialect.name === "conftest" ? "review.object" : '{"apiVersion": "admission.k8s.io/v1", "kind": "AdmissionReview", "request": review}';
  const rules = dialect.rules.map(
    (rule) => `
result contains violation(found) if {
  ${REVIEW}
  given := ${given}
  data.${dialect.package}.${rule}[found] with input as given
  ${hasExceptions ? `not excepted("${rule.replace(/^[a-z]+_?/, "")}") with input as given` : ""}
}`
  );
  return [
    AS_VIOLATION,
    hasExceptions ? `excepted(rule) if data.${dialect.package}.exception[_][_] == rule` : "",
    ...rules
  ].join("\n");
}
function unitOf({ dialect, modules: modules2 }) {
  const own = modules2.map(({ text: text3, version }, index) => ({
    text: text3,
    versions: VERSIONS[version],
    package: index === 0 && dialect.name === "gatekeeper" ? "template" : void 0
  }));
  const hasExceptions = dialect.name === "conftest" && modules2.some(({ text: text3 }) => /^exception\b/m.test(text3));
  return {
    modules: [...own, { text: `package ${ENTRY_PACKAGE}
${entryOf(dialect, hasExceptions)}`, versions: [1] }],
    shared: SHARED_DATA[dialect.name]
  };
}
function readsInventory({ dialect }, facts) {
  const references = facts.filter(
    ({ kind, text: text3 }) => (kind === "data" || kind === "import") && !isUnderRef("data.kubernetes.admission", text3)
  );
  return SHARED_DATA[dialect.name].some((key) => references.some(({ text: text3 }) => isUnderRef(`data.${key}`, text3)));
}
function gatekeeperObjection({ kind, text: text3, module: module2 }, { modules: modules2 }) {
  if (kind === "package" && module2 > 0 && (text3 === "data.lib" || !isUnderRef("data.lib", text3))) {
    return `Gatekeeper wants a library's package under lib, not ${text3.slice("data.".length)}. Rename it to lib.NAME.`;
  }
  if (text3 === "rego.v1" && modules2[module2]?.version === "likely-v1") return void 0;
  if (kind === "import" && !isUnderRef("data.lib", text3) && !isUnderRef("future", text3)) {
    const remedy = text3 === "rego.v1" ? "Use code with engine: Rego and version: v1 instead." : "Import only from data.lib or future.";
    return `Gatekeeper refuses the import of ${text3}. ${remedy}`;
  }
  if (kind === "data" && !isUnderRef("data.lib", text3) && !isUnderRef("data.inventory", text3)) {
    return `Gatekeeper refuses the reference ${text3}. Read only data.inventory and data.lib.`;
  }
  return void 0;
}
function objectionsTo(code, facts) {
  const isTemplate = code.dialect.name === "gatekeeper";
  const own = facts.filter(({ module: module2 }) => module2 < code.modules.length);
  const objections = own.flatMap((fact) => {
    const network = fact.kind === "name" && `it calls ${fact.text}, and policies get no network here. List its constraints under skip in .gatelint.yaml.`;
    const text3 = network || isTemplate && gatekeeperObjection(fact, code);
    return text3 ? [{ ...fact, text: text3 }] : [];
  });
  const policy = own.filter(({ module: module2 }) => module2 === 0);
  if (isTemplate && policy[0] && !policy.some(({ kind, text: text3 }) => kind === "rule" && text3 === "violation")) {
    objections.push({
      ...policy[0],
      text: "its Rego has no rule named violation, which Gatekeeper requires. Add one."
    });
  }
  return objections;
}
var VERSIONS, SHARED_DATA, REVIEW, GATEKEEPER_ENTRY, AS_VIOLATION, isUnderRef;
var init_dialects = __esm({
  "src/engines/rego/dialects.ts"() {
    "use strict";
    init_builtins();
    init_compiler();
    VERSIONS = { v0: [0], v1: [1], "likely-v0": [0, 1, 0], "likely-v1": [1, 0, 1] };
    SHARED_DATA = { gatekeeper: ["inventory"], admission: ["kubernetes"], conftest: [] };
    REVIEW = `review := ${REVIEW_BUILTIN}("review")`;
    GATEKEEPER_ENTRY = `
result contains {"msg": found.msg, "details": object.get(found, "details", {})} if {
  ${REVIEW}
  data.template.violation[found] with input as {"review": review, "parameters": input}
}`;
    AS_VIOLATION = `
violation(found) := {"msg": found.msg, "details": object.remove(found, ["msg"])} if is_object(found)
violation(found) := {"msg": found} if not is_object(found)`;
    isUnderRef = (root, ref) => ref === root || ref.startsWith(`${root}.`) || ref.startsWith(`${root}[`);
  }
});

// node_modules/@open-policy-agent/opa-wasm/src/builtins/index.js
var require_builtins = __commonJS({
  "node_modules/@open-policy-agent/opa-wasm/src/builtins/index.js"(exports2, module2) {
    module2.exports = {};
  }
});

// node_modules/@open-policy-agent/opa-wasm/src/opa.js
var require_opa = __commonJS({
  "node_modules/@open-policy-agent/opa-wasm/src/opa.js"(exports2, module2) {
    var builtIns2 = require_builtins();
    function stringDecoder(mem) {
      return function(addr) {
        const i8 = new Int8Array(mem.buffer);
        let s = "";
        while (i8[addr] !== 0) {
          s += String.fromCharCode(i8[addr++]);
        }
        return s;
      };
    }
    function _loadJSON(wasmInstance, memory, value) {
      if (value === void 0) {
        return 0;
      }
      let valueBuf;
      if (value instanceof ArrayBuffer) {
        valueBuf = new Uint8Array(value);
      } else {
        const valueAsText = JSON.stringify(value);
        valueBuf = new TextEncoder().encode(valueAsText);
      }
      const valueBufLen = valueBuf.byteLength;
      const rawAddr = wasmInstance.exports.opa_malloc(valueBufLen);
      const memoryBuffer = new Uint8Array(memory.buffer);
      memoryBuffer.set(valueBuf, rawAddr);
      const parsedAddr = wasmInstance.exports.opa_json_parse(rawAddr, valueBufLen);
      if (parsedAddr === 0) {
        throw "failed to parse json value";
      }
      return parsedAddr;
    }
    function _dumpJSON(wasmInstance, memory, addr) {
      const rawAddr = wasmInstance.exports.opa_json_dump(addr);
      return _dumpJSONRaw(memory, rawAddr);
    }
    function _dumpJSONRaw(memory, addr) {
      const buf = new Uint8Array(memory.buffer);
      let idx = addr;
      while (buf[idx] !== 0) {
        idx++;
      }
      const utf8View = new Uint8Array(memory.buffer, addr, idx - addr);
      const jsonAsText = new TextDecoder().decode(utf8View);
      return JSON.parse(jsonAsText);
    }
    var builtinFuncs = builtIns2;
    function _builtinCall(wasmInstance, memory, builtins, customBuiltins, builtinId) {
      const builtInName = builtins[builtinId];
      const impl = builtinFuncs[builtInName] || customBuiltins[builtInName];
      if (impl === void 0) {
        throw {
          message: "not implemented: built-in function " + builtinId + ": " + builtins[builtinId]
        };
      }
      const argArray = Array.prototype.slice.apply(arguments);
      const args = [];
      for (let i = 5; i < argArray.length; i++) {
        const jsArg = _dumpJSON(wasmInstance, memory, argArray[i]);
        args.push(jsArg);
      }
      const result = impl(...args);
      return _loadJSON(wasmInstance, memory, result);
    }
    function _importObject(env, memory, customBuiltins) {
      const addr2string = stringDecoder(memory);
      return {
        env: {
          memory,
          opa_abort: function(addr) {
            throw addr2string(addr);
          },
          opa_println: function(addr) {
            console.log(addr2string(addr));
          },
          opa_builtin0: function(builtinId, _ctx) {
            return _builtinCall(
              env.instance,
              memory,
              env.builtins,
              customBuiltins,
              builtinId
            );
          },
          opa_builtin1: function(builtinId, _ctx, arg1) {
            return _builtinCall(
              env.instance,
              memory,
              env.builtins,
              customBuiltins,
              builtinId,
              arg1
            );
          },
          opa_builtin2: function(builtinId, _ctx, arg1, arg2) {
            return _builtinCall(
              env.instance,
              memory,
              env.builtins,
              customBuiltins,
              builtinId,
              arg1,
              arg2
            );
          },
          opa_builtin3: function(builtinId, _ctx, arg1, arg2, arg3) {
            return _builtinCall(
              env.instance,
              memory,
              env.builtins,
              customBuiltins,
              builtinId,
              arg1,
              arg2,
              arg3
            );
          },
          opa_builtin4: function(builtinId, _ctx, arg1, arg2, arg3, arg4) {
            return _builtinCall(
              env.instance,
              memory,
              env.builtins,
              customBuiltins,
              builtinId,
              arg1,
              arg2,
              arg3,
              arg4
            );
          }
        }
      };
    }
    function _preparePolicy(env, wasm, memory) {
      env.instance = wasm.instance ? wasm.instance : wasm;
      const abiVersionGlobal = env.instance.exports.opa_wasm_abi_version;
      if (abiVersionGlobal !== void 0) {
        const abiVersion = typeof abiVersionGlobal === "number" ? abiVersionGlobal : abiVersionGlobal.value;
        if (abiVersion !== 1) {
          throw `unsupported ABI version ${abiVersion}`;
        }
      } else {
        console.error("opa_wasm_abi_version undefined");
      }
      const abiMinorVersionGlobal = env.instance.exports.opa_wasm_abi_minor_version;
      let abiMinorVersion;
      if (abiMinorVersionGlobal !== void 0) {
        abiMinorVersion = typeof abiMinorVersionGlobal === "number" ? abiMinorVersionGlobal : abiMinorVersionGlobal.value;
      } else {
        console.error("opa_wasm_abi_minor_version undefined");
      }
      const builtins = _dumpJSON(
        env.instance,
        memory,
        env.instance.exports.builtins()
      );
      env.builtins = {};
      for (const key of Object.keys(builtins)) {
        env.builtins[builtins[key]] = key;
      }
      return { policy: wasm, minorVersion: abiMinorVersion };
    }
    async function _loadPolicy(policyWasm, memory, customBuiltins) {
      const env = {};
      const isStreaming = policyWasm instanceof Response || policyWasm instanceof Promise;
      const importObject = _importObject(env, memory, customBuiltins);
      const wasm = await (isStreaming ? WebAssembly.instantiateStreaming(policyWasm, importObject) : WebAssembly.instantiate(policyWasm, importObject));
      return _preparePolicy(env, wasm, memory);
    }
    function _loadPolicySync(policyWasm, memory, customBuiltins) {
      const env = {};
      if (policyWasm instanceof ArrayBuffer || policyWasm.buffer instanceof ArrayBuffer) {
        policyWasm = new WebAssembly.Module(policyWasm);
      }
      const wasm = new WebAssembly.Instance(
        policyWasm,
        _importObject(env, memory, customBuiltins)
      );
      return _preparePolicy(env, wasm, memory);
    }
    var LoadedPolicy2 = class {
      /**
       * Loads and initializes a compiled Rego policy.
       * @param {WebAssembly.WebAssemblyInstantiatedSource} policy
       * @param {WebAssembly.Memory} memory
       */
      constructor(policy, memory, minorVersion) {
        this.minorVersion = minorVersion;
        this.mem = memory;
        this.wasmInstance = policy.instance ? policy.instance : policy;
        this.dataAddr = _loadJSON(this.wasmInstance, this.mem, {});
        this.baseHeapPtr = this.wasmInstance.exports.opa_heap_ptr_get();
        this.dataHeapPtr = this.baseHeapPtr;
        this.entrypoints = _dumpJSON(
          this.wasmInstance,
          this.mem,
          this.wasmInstance.exports.entrypoints()
        );
      }
      /**
       * Evaluates the loaded policy with the given input and
       * return the result set. This should be re-used for multiple evaluations
       * of the same policy with different inputs.
       *
       * To call a non-default entrypoint in your WASM specify it as the second
       * param. A list of entrypoints can be accessed with the `this.entrypoints`
       * property.
       * @param {any | ArrayBuffer} input input to be evaluated in form of `object`, literal primitive or ArrayBuffer (last is assumed to be a well-formed stringified JSON)
       * @param {number | string} entrypoint ID or name of the entrypoint to call (optional)
       */
      evaluate(input, entrypoint = 0) {
        if (typeof entrypoint === "number") {
        } else if (typeof entrypoint === "string") {
          if (Object.prototype.hasOwnProperty.call(this.entrypoints, entrypoint)) {
            entrypoint = this.entrypoints[entrypoint];
          } else {
            throw `entrypoint ${entrypoint} is not valid in this instance`;
          }
        } else {
          throw `entrypoint value is an invalid type, must be either string or number`;
        }
        if (this.minorVersion >= 2) {
          let inputBuf = null;
          let inputLen = 0;
          let inputAddr2 = 0;
          if (input) {
            if (input instanceof ArrayBuffer) {
              inputBuf = new Uint8Array(input);
            } else {
              const inputAsText = JSON.stringify(input);
              inputBuf = new TextEncoder().encode(inputAsText);
            }
            inputAddr2 = this.dataHeapPtr;
            inputLen = inputBuf.byteLength;
            const delta = inputAddr2 + inputLen - this.mem.buffer.byteLength;
            if (delta > 0) {
              const pages = roundup(delta);
              this.mem.grow(pages);
            }
            const buf = new Uint8Array(this.mem.buffer);
            buf.set(inputBuf, this.dataHeapPtr);
          }
          const heapPtr = this.dataHeapPtr + inputLen;
          const ret = this.wasmInstance.exports.opa_eval(
            0,
            entrypoint,
            this.dataAddr,
            inputAddr2,
            inputLen,
            heapPtr,
            0
          );
          return _dumpJSONRaw(this.mem, ret);
        }
        this.wasmInstance.exports.opa_heap_ptr_set(this.dataHeapPtr);
        const inputAddr = _loadJSON(this.wasmInstance, this.mem, input);
        const ctxAddr = this.wasmInstance.exports.opa_eval_ctx_new();
        this.wasmInstance.exports.opa_eval_ctx_set_input(ctxAddr, inputAddr);
        this.wasmInstance.exports.opa_eval_ctx_set_data(ctxAddr, this.dataAddr);
        this.wasmInstance.exports.opa_eval_ctx_set_entrypoint(ctxAddr, entrypoint);
        this.wasmInstance.exports.eval(ctxAddr);
        const resultAddr = this.wasmInstance.exports.opa_eval_ctx_get_result(
          ctxAddr
        );
        return _dumpJSON(this.wasmInstance, this.mem, resultAddr);
      }
      /**
       * evalBool will evaluate the policy and return a boolean answer
       * depending on the return code from the policy evaluation.
       * @deprecated Use `evaluate` instead.
       * @param {object} input
       */
      evalBool(input) {
        const rs = this.evaluate(input);
        return rs && rs.length === 1 && rs[0] === true;
      }
      /**
       * Loads data for use in subsequent evaluations.
       * @param {object | ArrayBuffer} data  data in form of `object` or ArrayBuffer (last is assumed to be a well-formed stringified JSON)
       */
      setData(data2) {
        this.wasmInstance.exports.opa_heap_ptr_set(this.baseHeapPtr);
        this.dataAddr = _loadJSON(this.wasmInstance, this.mem, data2);
        this.dataHeapPtr = this.wasmInstance.exports.opa_heap_ptr_get();
      }
    };
    function roundup(bytes2) {
      const pageSize = 64 * 1024;
      return Math.ceil(bytes2 / pageSize);
    }
    module2.exports = {
      /**
       * Takes in either an ArrayBuffer or WebAssembly.Module
       * and will return a Promise of a LoadedPolicy object which
       * can be used to evaluate the policy.
       *
       * To set custom memory size specify number of memory pages
       * as second param.
       * Defaults to 5 pages (320KB).
       * @param {BufferSource | WebAssembly.Module | Response | Promise<Response>} regoWasm
       * @param {number | WebAssembly.MemoryDescriptor} memoryDescriptor For backwards-compatibility, a 'number' argument is taken to be the initial memory size.
       * @param {{ [builtinName: string]: Function }} customBuiltins A map from string names to builtin functions
       * @returns {Promise<LoadedPolicy>}
       */
      async loadPolicy(regoWasm, memoryDescriptor = {}, customBuiltins = {}) {
        if (typeof memoryDescriptor === "number") {
          memoryDescriptor = { initial: memoryDescriptor };
        }
        memoryDescriptor.initial = memoryDescriptor.initial || 5;
        const memory = new WebAssembly.Memory(memoryDescriptor);
        const { policy, minorVersion } = await _loadPolicy(
          regoWasm,
          memory,
          customBuiltins
        );
        return new LoadedPolicy2(policy, memory, minorVersion);
      },
      /**
       * Takes in either an ArrayBuffer or WebAssembly.Module
       * and will return a LoadedPolicy object which can be
       * used to evaluate the policy.
       *
       * This cannot be used from the main thread in a browser.
       * You must use the `loadPolicy` function instead, or call
       * from a worker thread.
       *
       * To set custom memory size specify number of memory pages
       * as second param.
       * Defaults to 5 pages (320KB).
       * @param {BufferSource | WebAssembly.Module} regoWasm
       * @param {number | WebAssembly.MemoryDescriptor} memoryDescriptor For backwards-compatibility, a 'number' argument is taken to be the initial memory size.
       * @param {{ [builtinName: string]: Function }} customBuiltins A map from string names to builtin functions
       * @returns {LoadedPolicy}
       */
      loadPolicySync(regoWasm, memoryDescriptor = {}, customBuiltins = {}) {
        if (typeof memoryDescriptor === "number") {
          memoryDescriptor = { initial: memoryDescriptor };
        }
        memoryDescriptor.initial = memoryDescriptor.initial || 5;
        const memory = new WebAssembly.Memory(memoryDescriptor);
        const { policy, minorVersion } = _loadPolicySync(
          regoWasm,
          memory,
          customBuiltins
        );
        return new LoadedPolicy2(policy, memory, minorVersion);
      },
      LoadedPolicy: LoadedPolicy2
    };
  }
});

// node_modules/@open-policy-agent/opa-wasm/src/index.mjs
var import_opa, loadPolicy, src_default;
var init_src = __esm({
  "node_modules/@open-policy-agent/opa-wasm/src/index.mjs"() {
    import_opa = __toESM(require_opa(), 1);
    loadPolicy = import_opa.default.loadPolicy;
    src_default = import_opa.default;
  }
});

// src/engines/rego/heap.ts
var TYPE, STRING, NUMBER, COLLECTION, MEMBER, SHORT, Heap, roomFor;
var init_heap = __esm({
  "src/engines/rego/heap.ts"() {
    "use strict";
    init_values3();
    TYPE = { number: 3, string: 4, array: 5, object: 6, internedString: 8 };
    STRING = { length: 1, bytes: 2, size: 12 };
    NUMBER = { asInteger: 1, content: 2, size: 24 };
    COLLECTION = { members: 1, count: 2 };
    MEMBER = { key: 0, value: 1, next: 2, sizeInArray: 8 };
    SHORT = 24;
    Heap = class {
      constructor(memory, exports2) {
        this.memory = memory;
        this.exports = exports2;
        [this.bytes, this.view] = [Buffer.from(memory.buffer), new DataView(memory.buffer)];
      }
      memory;
      exports;
      bytes;
      view;
      read(address) {
        const scalar = this.scalarAt(address);
        if (scalar !== void 0) return scalar;
        if (this.typeAt(address) !== TYPE.array) return parseValue(this.textAt(this.exports.opa_value_dump(address)));
        return this.membersOf(address).map((member) => this.read(this.word(member, MEMBER.value)));
      }
      /** A string, or a number unless it is a huge integer. */
      scalarAt(address) {
        const header = this.word(address, 0);
        const type = header & 255;
        if (type === TYPE.string || type === TYPE.internedString) {
          const start = this.word(address, STRING.bytes);
          return this.decode(start, start + this.word(address, STRING.length));
        }
        if (type === TYPE.number) {
          const first = this.word(address, NUMBER.content);
          const second = this.word(address, NUMBER.content + 1);
          if ((header >> 8 & 255) !== NUMBER.asInteger) return parseNumber(this.decode(first, first + second));
          const integer2 = (second | 0) * 2 ** 32 + first;
          if (Number.isSafeInteger(integer2)) return new RegoNumber(integer2);
        }
        return void 0;
      }
      write(value) {
        if (typeof value === "string") {
          const address2 = this.allocate(STRING.size + roomFor(value));
          this.setWord(address2, 0, TYPE.string);
          this.setWord(address2, STRING.length, this.encode(value, address2 + STRING.size));
          this.setWord(address2, STRING.bytes, address2 + STRING.size);
          return address2;
        }
        const integer2 = value instanceof RegoNumber ? value.whole : void 0;
        if (integer2 === void 0) return this.parse(printValue(value));
        const address = this.allocate(NUMBER.size);
        this.setWord(address, 0, TYPE.number | NUMBER.asInteger << 8);
        this.setWord(address, NUMBER.content, integer2 | 0);
        this.setWord(address, NUMBER.content + 1, Math.floor(integer2 / 2 ** 32));
        return address;
      }
      /** Builds the value that a Rego literal spells. */
      parse(literal2) {
        const address = this.allocate(roomFor(literal2));
        return this.exports.opa_value_parse(address, this.encode(literal2, address));
      }
      textAt(address) {
        this.refresh();
        return this.decode(address >>> 0, this.bytes.indexOf(0, address >>> 0));
      }
      /** Calls back with each collection that lies directly in one that was parsed from JSON. */
      eachCollectionIn(address, visit) {
        const isArray = this.typeAt(address) === TYPE.array;
        this.membersOf(address).forEach((member, index) => {
          const child = this.word(member, MEMBER.value);
          const type = this.typeAt(child);
          if (type === TYPE.array || type === TYPE.object)
            visit(isArray ? index : this.read(this.word(member, MEMBER.key)), child);
        });
      }
      /** A function that puts another value under a key that the object already has. */
      setterOf(object, key) {
        const member = this.membersOf(object).find((each) => this.read(this.word(each, MEMBER.key)) === key);
        return (value) => this.setWord(member, MEMBER.value, value);
      }
      membersOf(collection) {
        const [type, start] = [this.typeAt(collection), this.word(collection, COLLECTION.members)];
        const count2 = type === TYPE.array || type === TYPE.object ? this.word(collection, COLLECTION.count) : 0;
        const members = [];
        for (let index = 0; index < count2; index++) {
          if (type === TYPE.array) members.push(start + index * MEMBER.sizeInArray);
          else for (let next = this.word(start, index); next; next = this.word(next, MEMBER.next)) members.push(next);
        }
        return members;
      }
      typeAt(address) {
        return this.word(address, 0) & 255;
      }
      allocate(size2) {
        const address = this.exports.opa_malloc(size2) >>> 0;
        this.refresh();
        return address;
      }
      word(address, offset) {
        this.refresh();
        return this.view.getUint32((address >>> 0) + offset * 4, true);
      }
      setWord(address, offset, value) {
        this.refresh();
        this.view.setInt32((address >>> 0) + offset * 4, value, true);
      }
      /** Growing the memory empties every view of it. */
      refresh() {
        if (this.bytes.length > 0) return;
        this.bytes = Buffer.from(this.memory.buffer);
        this.view = new DataView(this.memory.buffer);
      }
      decode(start, end) {
        let text3 = "";
        for (let at = start; at < end; at++) {
          const byte = this.bytes[at];
          if (byte > 127 || end - start > SHORT) return this.bytes.toString("utf8", start, end);
          text3 += String.fromCharCode(byte);
        }
        return text3;
      }
      encode(text3, address) {
        for (let index = 0; index < text3.length; index++) {
          const code = text3.charCodeAt(index);
          if (code > 127 || text3.length > SHORT) return this.bytes.write(text3, address);
          this.bytes[address + index] = code;
        }
        return text3.length;
      }
    };
    roomFor = (text3) => text3.length < 1e3 ? text3.length * 3 : Buffer.byteLength(text3);
  }
});

// src/engines/rego/memo.ts
var MOST_RESULTS, LONGEST_STRING, isShort, FunctionMemo;
var init_memo = __esm({
  "src/engines/rego/memo.ts"() {
    "use strict";
    init_collections();
    init_values3();
    MOST_RESULTS = 1e4;
    LONGEST_STRING = 200;
    isShort = (value) => typeof value === "string" && value.length <= LONGEST_STRING;
    FunctionMemo = class {
      constructor(heap) {
        this.heap = heap;
      }
      heap;
      results = /* @__PURE__ */ new Map();
      recall(id, argument) {
        const key = this.heap.scalarAt(argument) ?? null;
        const result = isShort(key) ? this.resultsOf(id).get(key) : void 0;
        return result === void 0 ? 0 : this.heap.write(result);
      }
      keep(id, argument, result) {
        const [key, value] = [this.heap.scalarAt(argument) ?? null, this.heap.scalarAt(result) ?? null];
        if (isShort(key) && (isShort(value) || value instanceof RegoNumber)) this.resultsOf(id).set(key, value);
      }
      resultsOf(id) {
        const { whole: whole2 } = this.heap.scalarAt(id);
        if (!this.results.has(whole2)) this.results.set(whole2, new BoundedMap(MOST_RESULTS));
        return this.results.get(whole2);
      }
    };
  }
});

// src/engines/rego/tracer.ts
function stepsOf(key) {
  if (key instanceof RegoNumber) return [Number(key.text)];
  return typeof key === "string" ? [key] : [];
}
function collectionsIn(heap, object) {
  const paths = /* @__PURE__ */ new Map();
  const visit = (address, path46) => {
    paths.set(address, path46);
    heap.eachCollectionIn(address, (step, child) => visit(child, [...path46, step]));
  };
  visit(object, []);
  return paths;
}
var ReadTracer;
var init_tracer = __esm({
  "src/engines/rego/tracer.ts"() {
    "use strict";
    init_collections();
    init_values3();
    ReadTracer = class {
      constructor(heap, collections, endOfConstants, reads) {
        this.heap = heap;
        this.collections = collections;
        this.endOfConstants = endOfConstants;
        this.reads = reads;
      }
      heap;
      collections;
      endOfConstants;
      reads;
      /** The reads that each collection has had, by their key. */
      seen = /* @__PURE__ */ new Map();
      note(collection, keyAddress) {
        const path46 = this.collections.get(collection >>> 0);
        if (!path46) return;
        if (collection === keyAddress) return void this.reads.push({ path: path46, kind: "scanned" });
        const describe3 = () => this.readOf(path46, keyAddress);
        const isConstant = keyAddress >>> 0 < this.endOfConstants;
        const seen = remember(this.seen, path46, () => /* @__PURE__ */ new Map());
        const read4 = isConstant ? remember(seen, keyAddress, describe3) : describe3();
        if (read4) this.reads.push(read4);
      }
      readOf(parent, keyAddress) {
        const key = this.heap.read(keyAddress);
        const steps = Array.isArray(key) ? key.flatMap(stepsOf) : stepsOf(key);
        return steps.length > 0 ? { path: [...parent, ...steps], kind: "field" } : void 0;
      }
    };
  }
});

// src/engines/rego/instance.ts
var LoadedPolicy, RegoConflict, PAGES_PER_MEGABYTE, PolicyInstance;
var init_instance = __esm({
  "src/engines/rego/instance.ts"() {
    "use strict";
    init_src();
    init_problem();
    init_program();
    init_builtins();
    init_heap();
    init_memo();
    init_tracer();
    init_values3();
    ({ LoadedPolicy } = src_default);
    RegoConflict = class extends Error {
    };
    PAGES_PER_MEGABYTE = 16;
    PolicyInstance = class {
      constructor(module2, limits) {
        this.limits = limits;
        const maximum = Math.ceil(limits.memoryLimit * PAGES_PER_MEGABYTE);
        const memory = new WebAssembly.Memory({ initial: Math.min(maximum, 4 * PAGES_PER_MEGABYTE), maximum });
        const instance2 = new WebAssembly.Instance(module2, { env: { memory, ...this.imports() } });
        this.exports = instance2.exports;
        this.heap = new Heap(memory, this.exports);
        const listed2 = this.heap.textAt(this.exports.opa_value_dump(this.exports.builtins()));
        const ids = JSON.parse(listed2);
        for (const [name, id] of Object.entries(ids)) this.builtinNames[id] = name.replace("host:", "");
        this.hooks = { read: ids.read, recall: ids.recall, keep: ids.keep };
        this.memo = new FunctionMemo(this.heap);
        this.policy = new LoadedPolicy({ instance: instance2, module: module2 }, memory, this.exports.opa_wasm_abi_minor_version.value);
        this.endOfConstants = this.policy.baseHeapPtr;
        this.endOfData = this.policy.dataHeapPtr;
      }
      limits;
      exports;
      heap;
      policy;
      builtinNames = [];
      /** The ids of the calls that opa/compiler adds to a policy. */
      hooks;
      memo;
      tracer;
      constantsRead;
      // Memory is a stack: constants, data, a review with its object, a probe's object, and what an evaluation makes.
      endOfConstants;
      endOfData;
      review;
      setData(data2) {
        this.explainingFaults(() => this.policy.setData(data2));
        this.endOfData = this.policy.dataHeapPtr;
        this.review = void 0;
      }
      /** The entry point's value for parameters given as JSON. After a throw, the instance must not be used again. */
      evaluate(entry, review, parameters, probe) {
        return this.explainingFaults(() => {
          const object = this.load(review, probe?.object ?? review.object);
          const paths = () => object.paths ??= collectionsIn(this.heap, object.address);
          this.tracer = probe?.reads && new ReadTracer(this.heap, paths(), this.endOfConstants, probe.reads);
          return this.policy.evaluate(parameters, entry)[0]?.result;
        });
      }
      /** The result of some evaluations, and the keys that they look up and their policies spell out. */
      withKeysRead(evaluate) {
        const addresses = this.constantsRead = /* @__PURE__ */ new Set();
        const result = evaluate();
        this.constantsRead = void 0;
        return [result, [...addresses].map((address) => this.heap.read(address))];
      }
      /** A review is parsed once for all its constraints and probes. */
      load(review, object) {
        if (this.review?.value !== review) {
          const { address, end } = this.parseAt(this.endOfData, { ...review, object: null });
          const setObject = this.heap.setterOf(address, "object");
          this.review = { value: review, address, setObject, object: this.parseAt(end, review.object) };
        }
        const loaded = object === review.object ? this.review.object : this.parseAt(this.review.object.end, object);
        this.review.setObject(loaded.address);
        this.policy.dataHeapPtr = loaded.end;
        return loaded;
      }
      parseAt(start, value) {
        this.exports.opa_heap_ptr_set(start);
        return { address: this.heap.parse(serialiseReview(value)) >>> 0, end: this.exports.opa_heap_ptr_get() };
      }
      explainingFaults(work) {
        try {
          return work();
        } catch (error) {
          if (error instanceof EvaluationStopped || error instanceof RegoConflict) throw error;
          if (/opa_malloc|memory size|string longer|Invalid string length/i.test(messageOf(error)))
            throw outOfMemory(this.limits);
          throw new EvaluationStopped(`OPA's runtime failed (${messageOf(error)}). Simplify the policy or the object.`);
        }
      }
      imports() {
        const call2 = (id, _context, ...addresses) => {
          const args = addresses.map((address) => this.heap.read(address));
          const result = callBuiltin(this.builtinNames[id] ?? "", args, this.limits);
          return result === void 0 ? 0 : this.heap.write(result);
        };
        return {
          opa_abort: (text3) => {
            const message = this.heap.textAt(text3);
            throw message.endsWith(" conflict") ? new RegoConflict(message) : new Error(message);
          },
          opa_println: () => void 0,
          opa_builtin0: call2,
          opa_builtin1: (id, context, only) => this.builtinNames[id] === REVIEW_BUILTIN ? this.review?.address : call2(id, context, only),
          opa_builtin2: (id, context, first, second) => {
            if (id === this.hooks.recall) return this.memo.recall(first, second);
            if (id !== this.hooks.read) return call2(id, context, first, second);
            this.tracer?.note(first, second);
            if (second >>> 0 < this.endOfConstants) this.constantsRead?.add(second);
            return 0;
          },
          opa_builtin3: (id, context, first, second, third) => id === this.hooks.keep ? this.memo.keep(first, second, third) : call2(id, context, first, second, third),
          opa_builtin4: call2
        };
      }
    };
  }
});

// src/engines/rego/program.ts
function problemsOf2(code, { facts, errors, prefix }) {
  const explain2 = (error) => {
    if (error.module === code.modules.length) {
      return {
        ...error,
        text: 'the rule that gives its findings is not a set of them. Write it as, for example, violation contains {"msg": "\u2026"} if { \u2026 }.'
      };
    }
    const cause = error.text.replaceAll(`${prefix}.`, "").replaceAll(prefix, "").replace(/\s+/g, " ");
    const isV12 = code.modules[error.module]?.version === "v0" && /^\S+ contains |\bif \{/m.test(code.modules[error.module]?.text ?? "");
    const remedy = isV12 && error.kind === "rego_parse_error" ? "If it is Rego v1, put it under code with version: v1." : "Correct the Rego here.";
    return { ...error, text: `its Rego does not compile: ${cause}. ${remedy}` };
  };
  const objections = objectionsTo(code, facts);
  return (objections.length > 0 ? objections : errors.slice(0, 10).map(explain2)).flatMap(
    ({ kind, module: module2, row, text: text3 }) => {
      const source = code.modules[module2] ?? code.modules[0];
      if (!source) return [];
      return [
        {
          problem: problemAt(source.origin, source.path, text3, code.modules[module2] ? row : 0),
          unsupported: kind === "name"
        }
      ];
    }
  );
}
function conflictResult({ modules: modules2 }, { message }) {
  const [, module2 = "0", row = "0"] = /\/(\d+):(\d+):/.exec(message) ?? [];
  const head = modules2[Number(module2)]?.text.split("\n")[Number(row) - 1] ?? "";
  const ofRule = /^\s*\w+\(/.test(head) ? "functions must not produce multiple outputs for same inputs" : "complete rules must not produce multiple outputs";
  const cause = message.includes("object") ? "object keys must be unique" : ofRule;
  const file = module2 === "0" ? "template" : `libs["lib_${Number(module2) - 1}"]`;
  return { message: `${file}:${row}: eval_conflict_error: ${cause}`, details: {}, error: "reported" };
}
var modules, serialisedParameters, RegoEngine;
var init_program3 = __esm({
  "src/engines/rego/program.ts"() {
    "use strict";
    init_collections();
    init_json();
    init_problem();
    init_program();
    init_compiler();
    init_dialects();
    init_instance();
    modules = new BoundedMap(64);
    serialisedParameters = /* @__PURE__ */ new WeakMap();
    RegoEngine = class {
      constructor(cache, limits, inventory) {
        this.cache = cache;
        this.limits = limits;
        this.inventory = inventory;
      }
      cache;
      limits;
      inventory;
      instances = /* @__PURE__ */ new Map();
      /** For each piece of code, its program or the reasons why there is none. */
      load(codes) {
        const units = compileUnits(codes.map(unitOf), this.cache);
        return codes.map((code, index) => {
          const unit = units[index];
          const problems = problemsOf2(code, unit);
          if (problems.length > 0) return problems;
          const usesInventory = readsInventory(code, unit.facts);
          return {
            usesInventory,
            constants: () => constantsIn(code.modules.map(({ text: text3 }) => text3)),
            usesNamespace: code.modules.some(({ text: text3 }) => text3.includes("namespaceObject")),
            evaluate: (review, constraint, probe) => {
              const parameters = remember(
                serialisedParameters,
                constraint,
                () => new TextEncoder().encode(JSON.stringify(constraint.parameters ?? {})).buffer
              );
              try {
                return this.run(
                  unit,
                  usesInventory,
                  (instance2) => instance2.evaluate(unit.prefix, review, parameters, probe)
                );
              } catch (error) {
                if (error instanceof RegoConflict) return [conflictResult(code, error)];
                throw error;
              }
            }
          };
        });
      }
      run({ wasm = "" }, usesInventory, evaluate) {
        const compile = () => new WebAssembly.Module(new Uint8Array(this.cache.get(wasm) ?? []));
        let running = this.instances.get(wasm);
        if (!running || running.isBusy) {
          running = { instance: new PolicyInstance(remember(modules, wasm, compile), this.limits), isBusy: false };
          this.instances.set(wasm, running);
        }
        running.isBusy = true;
        const { instance: instance2 } = running;
        const data2 = usesInventory ? this.inventory.loaded() : void 0;
        if (data2 && running.data !== data2) instance2.setData(running.data = data2);
        const [results2, keys] = usesInventory && !data2 ? instance2.withKeysRead(() => evaluate(instance2)) : [evaluate(instance2)];
        running.isBusy = false;
        if (keys?.includes("inventory") || keys?.includes("kubernetes")) throw new InventoryNeeded();
        return asList(results2).map((result) => {
          const { msg, details = {} } = asObject(result);
          if (typeof msg === "string") return { message: msg, details };
          throw new EvaluationStopped(
            "it gave a violation whose msg is not a string, which Gatekeeper treats as an error. Make it one."
          );
        });
      }
    };
  }
});

// src/engines/load.ts
function loadPrograms(templates, cache, limits, inventory) {
  const regoCodes = templates.flatMap(({ code }) => code.engine === "rego" ? [code] : []);
  const regoPrograms = new RegoEngine(cache, limits, inventory).load(regoCodes);
  return new Map(
    templates.map((template) => {
      const { code, origin } = template;
      return [
        template,
        code.engine === "cel" ? loadCel(code, origin, limits, cache) : regoPrograms[regoCodes.indexOf(code)] ?? []
      ];
    })
  );
}
var init_load3 = __esm({
  "src/engines/load.ts"() {
    "use strict";
    init_program2();
    init_program3();
  }
});

// src/admission/match.ts
function matchesWildcard(pattern2, name) {
  const core = pattern2.replace(/^\*|\*$/g, "");
  if (pattern2.startsWith("*")) return pattern2.endsWith("*") ? name.includes(core) : name.endsWith(core);
  return pattern2.endsWith("*") ? name.startsWith(core) : name === core;
}
function matchesKind({ kinds = [] }, object) {
  const admits = (list2 = [], value) => list2.length === 0 || list2.includes("*") || list2.includes(value);
  return kinds.length === 0 || kinds.some((each) => admits(each.kinds, object.kind) && admits(each.apiGroups, groupOf(object)));
}
function matches2(match, { object, expansion }, namespaceLabels) {
  const home = homeOf(object);
  const isClusterWide = home === void 0 || isKind(object, "", "Namespace");
  const covers = (patterns) => patterns?.some((pattern2) => matchesWildcard(pattern2, home ?? ""));
  const { labels, generateName } = metadataOf(object);
  const namesIt = (pattern2) => matchesWildcard(pattern2, nameOf(object)) || pattern2.endsWith("*") && matchesWildcard(pattern2, asText(generateName) ?? "");
  const passes = matchesKind(match, object) && match.scope !== (isClusterWide ? "Namespaced" : "Cluster") && (home === void 0 || (!match.namespaces?.length || covers(match.namespaces)) && !covers(match.excludedNamespaces)) && (!match.labelSelector || selects(match.labelSelector, { labels: asObject(labels), known: true })) && (!match.name || namesIt(match.name)) && (!match.source || match.source === "All" || match.source === (expansion ? "Generated" : "Original"));
  if (!passes) return false;
  return match.namespaceSelector && home !== void 0 ? selects(match.namespaceSelector, namespaceLabels()) : true;
}
var appliesTo, homeOf;
var init_match = __esm({
  "src/admission/match.ts"() {
    "use strict";
    init_selector();
    init_json();
    init_resource();
    appliesTo = ({ groups, versions, kinds }, object) => kinds.includes(object.kind) && groups.includes(groupOf(object)) && versions.includes(versionOf(object));
    homeOf = (object) => isKind(object, "", "Namespace") ? nameOf(object) : namespaceOf(object);
  }
});

// src/admission/request.ts
var requestFor, impliedMessage;
var init_request = __esm({
  "src/admission/request.ts"() {
    "use strict";
    requestFor = (object, operation = "CREATE") => ({ object, operation });
    impliedMessage = ({ expansion }, message) => expansion ? `[Implied by ${expansion.name}] ${message}` : message;
  }
});

// src/admission/violation.ts
function violationOf(evaluation, { message: policyMessage, details, error }) {
  const { constraint, program: program2, review, request } = evaluation;
  const action2 = request.expansion?.action ?? constraint.action;
  const message = impliedMessage(request, policyMessage);
  const key = `${constraintId(constraint)} ${viaOf(request) ?? ""} ${message}`;
  return { constraint, program: program2, review, request, action: action2, message, policyMessage, details, error, key };
}
var viaOf;
var init_violation = __esm({
  "src/admission/violation.ts"() {
    "use strict";
    init_report();
    init_request();
    viaOf = ({ parent, object }) => parent && object.kind;
  }
});

// src/admission/enforcer.ts
var counts, Enforcer;
var init_enforcer = __esm({
  "src/admission/enforcer.ts"() {
    "use strict";
    init_load3();
    init_program();
    init_watchdog();
    init_collections();
    init_problem();
    init_report();
    init_resource();
    init_wording();
    init_match();
    init_violation();
    counts = ({ error }) => error !== "ignored";
    Enforcer = class {
      constructor(policies, options, services, inventory) {
        this.policies = policies;
        this.options = options;
        this.services = services;
        this.inventory = inventory;
        for (const constraint of policies.constraints) {
          const skip = options.skip.find((each) => namesConstraint(each.constraint, constraint));
          if (skip) this.skipped.set(constraint, skip.reason);
        }
      }
      policies;
      options;
      services;
      inventory;
      problems = [];
      /** The constraints that are not evaluated, or no longer, and why. */
      skipped = /* @__PURE__ */ new Map();
      broken = /* @__PURE__ */ new Map();
      byKind = /* @__PURE__ */ new Map();
      /** Compiles the templates, and so finds their errors. */
      load = once(() => {
        const { templates, constraints } = this.policies;
        const usersOf = (template) => constraints.filter((constraint) => constraint.template === template);
        const wanted = templates.filter(
          (template) => usersOf(template).length === 0 || usersOf(template).some((each) => !this.skipped.has(each))
        );
        const programs = /* @__PURE__ */ new Map();
        const loaded = this.services.stopwatch.stage(
          "compile",
          () => loadPrograms(wanted, this.services.cache, this.options, this.inventory)
        );
        for (const [template, result] of loaded) {
          if (!Array.isArray(result)) {
            programs.set(template, result);
            continue;
          }
          this.broken.set(
            template,
            result.map(({ problem }) => problem)
          );
          const users2 = usersOf(template).filter((each) => !this.skipped.has(each));
          for (const user of users2) this.skipped.set(user, "its template could not be loaded");
          const consequence = users2.length > 0 ? ` Not enforced: ${listOf(users2.map(({ name }) => name))}.` : "";
          for (const { problem } of result.filter(({ unsupported }) => !unsupported || users2.length > 0)) {
            this.problems.push({ ...problem, message: `Policy ${template.kind}: ${problem.message}${consequence}` });
          }
        }
        return programs;
      });
      /** Throws what is wrong with a template that has no program. */
      programOf(template) {
        const program2 = this.load().get(template);
        if (!program2) throw new ProblemError(...this.broken.get(template) ?? []);
        return program2;
      }
      /** The constraints whose `kinds` admit the object. */
      constraintsFor(object) {
        return remember(
          this.byKind,
          `${object.apiVersion}/${object.kind}`,
          () => this.policies.constraints.flatMap((constraint) => {
            const program2 = this.load().get(constraint.template);
            return program2 && !this.skipped.has(constraint) && matchesKind(constraint.match, object) ? [{ constraint, program: program2 }] : [];
          })
        );
      }
      /** The violations of the evaluations that have any. */
      run(evaluations) {
        const postponed = [];
        const violations = /* @__PURE__ */ new Map();
        const evaluate = (evaluation) => {
          const { constraint, program: program2, review } = evaluation;
          if (this.skipped.has(constraint)) return;
          try {
            const results2 = this.services.stopwatch.constraint(constraint, () => program2.evaluate(review, constraint));
            if (results2.length > 0)
              violations.set(
                evaluation,
                results2.filter(counts).map((result) => violationOf(evaluation, result))
              );
          } catch (error) {
            if (error instanceof InventoryNeeded) postponed.push(evaluation);
            else if (error instanceof EvaluationStopped) this.stop(evaluation, error);
            else throw error;
          }
        };
        eachWithin(
          this.options.timeLimit,
          evaluations,
          evaluate,
          (evaluation) => this.stop(evaluation, outOfTime(this.options))
        );
        if (postponed.length === 0) return violations;
        this.inventory.load();
        return new Map([...violations, ...this.run(postponed)]);
      }
      /** For objects that gatelint made up: gives nothing if a constraint had to be stopped, and does not hold that against it. */
      tentatively(work) {
        const [skipped, problems] = [this.skipped.size, this.problems.length];
        const result = work();
        const stopped = [...this.skipped.keys()].slice(skipped);
        for (const constraint of stopped) this.skipped.delete(constraint);
        this.problems.length = problems;
        return stopped.length === 0 ? result : void 0;
      }
      stop({ constraint, review }, { message }) {
        this.skipped.set(constraint, "it had to be stopped");
        const object = describeRef(refOf(review.object ?? review.oldObject));
        const text3 = `Constraint ${constraint.name} was stopped on ${object} and not run again: ${message}`;
        this.problems.push(problemAt(constraint.origin, ["metadata", "name"], text3));
      }
    };
  }
});

// src/model/way.ts
function derive(from, object, author, moves = []) {
  const trace = (path46) => {
    const [to, source] = moves.find(([start]) => startsWith(path46, start)) ?? [[], []];
    const rest = path46.slice(to.length);
    const earlier = valueAt(from.object, source);
    const kept = pathIn(earlier, valueAt(object, to), rest);
    const lacking = rest.slice(kept.length);
    const isMadeUp = lacking.length > 0 && valueAt(object, path46.slice(0, to.length + kept.length + 1)) !== void 0;
    if (!isMadeUp) return { path: [...source, ...kept, ...lacking] };
    return { path: [...source, ...kept], filled: { ...author, path: lacking } };
  };
  return { object, last: { from, trace } };
}
function edited(from, author, edit) {
  const object = copyOf(from.object);
  edit(object);
  return derive(from, object, author);
}
function traceField(way, path46) {
  if (!way.last) return { path: path46 };
  const own = way.last.trace(path46);
  const earlier = traceField(way.last.from, own.path);
  if (own.place) return { path: earlier.path, place: own.place };
  const filled2 = own.filled && { ...own.filled, path: [...earlier.filled?.path ?? [], ...own.filled.path] };
  return { ...earlier, filled: filled2 ?? earlier.filled };
}
var withSpec;
var init_way = __esm({
  "src/model/way.ts"() {
    "use strict";
    init_field_path();
    init_json();
    withSpec = (from, author, fields) => derive(from, { ...from.object, spec: { ...asObject(from.object.spec), ...fields } }, author);
  }
});

// src/kubernetes/pod.ts
function sumOf(containers, bound) {
  const total = /* @__PURE__ */ new Map();
  for (const [name, value] of containers.flatMap((each) => Object.entries(amountsOf(each, bound)))) {
    const [sum2, amount] = [total.get(name), quantityOf(value)];
    if (amount) total.set(name, sum2?.nanos ? { ...sum2, nanos: sum2.nanos + amount.nanos } : amount);
  }
  return total;
}
function totalOf(spec2, bound) {
  const init = asObjects(spec2.initContainers);
  const sidecarsIn = (containers) => containers.filter(({ restartPolicy }) => restartPolicy === "Always");
  const most = sumOf([...asObjects(spec2.containers), ...sidecarsIn(init)], bound);
  for (const [index, each] of init.entries()) {
    for (const [name, amount] of sumOf([each, ...sidecarsIn(init.slice(0, index))], bound))
      if (!most.has(name) || amount.nanos > (most.get(name)?.nanos ?? 0n)) most.set(name, amount);
  }
  return Object.fromEntries([...most].map(([name, amount]) => [name, formatQuantity(amount)]));
}
function qosClassOf(spec2) {
  const holders = spec2.resources ? [spec2] : containersOf(spec2);
  const amounts = (bound, name) => holders.map((each) => quantityOf(amountsOf(each, bound)[name])?.nanos ?? 0n);
  const total = (list2) => list2.reduce((sum2, each) => sum2 + each, 0n);
  const resources2 = ["cpu", "memory"].map((name) => ({
    requests: amounts("requests", name),
    limits: amounts("limits", name)
  }));
  if (resources2.every(({ requests, limits }) => total(requests) + total(limits) === 0n)) return "BestEffort";
  const isGuaranteed = resources2.every(
    ({ requests, limits }) => !limits.includes(0n) && total(requests) === total(limits)
  );
  return isGuaranteed ? "Guaranteed" : "Burstable";
}
var containersOf, amountsOf;
var init_pod = __esm({
  "src/kubernetes/pod.ts"() {
    "use strict";
    init_json();
    init_quantity();
    containersOf = (spec2) => [
      ...asObjects(spec2.containers),
      ...asObjects(spec2.initContainers)
    ];
    amountsOf = (holder, bound) => asObject(asObject(holder.resources)[bound]);
  }
});

// src/kubernetes/tables.ts
var import_node_fs4, text2, TYPES2, tables, entryOf2, structs, fieldsOf;
var init_tables = __esm({
  "src/kubernetes/tables.ts"() {
    "use strict";
    import_node_fs4 = __toESM(require("node:fs"), 1);
    init_collections();
    init_package_files();
    text2 = once(() => import_node_fs4.default.readFileSync(packageFile("dist/kubernetes.json"), "latin1"));
    TYPES2 = ',\n"types": {';
    tables = once(
      () => JSON.parse(`${text2().slice(0, text2().indexOf(TYPES2))}}`)
    );
    entryOf2 = ({ apiVersion, kind }) => tables().kinds[`${apiVersion} ${kind}`];
    structs = /* @__PURE__ */ new Map();
    fieldsOf = (type = "") => remember(structs, type, () => {
      const start = text2().indexOf(`
"${type}": {`, text2().indexOf(TYPES2) + TYPES2.length);
      const line2 = start < 0 ? "{}" : text2().slice(start + type.length + 4, text2().indexOf("\n", start + 1));
      return new Map(Object.entries(JSON.parse(line2.replace(/,$/, ""))));
    });
  }
});

// src/kubernetes/apply.ts
function applied(way, before, stored, { type = "any" }) {
  const object = merge({ stored, before, now: way.object }, { type });
  return derive(way, object, { by: "The stored object, of which an update keeps the rest," });
}
function merge({ stored, before, now }, field) {
  if (now === void 0) return before === void 0 ? stored : void 0;
  if (Array.isArray(now) && field?.mergeKey) return mergeItems({ stored, before, now }, field, field.mergeKey);
  if (!isObject(now) || !isObject(stored)) return now;
  const merged2 = {};
  const isCleared = field?.retainKeys && !(0, import_node_util6.isDeepStrictEqual)(before, now);
  for (const key of /* @__PURE__ */ new Set([...Object.keys(now), ...isCleared ? [] : Object.keys(stored)])) {
    const versions = { stored: childOf(stored, key), before: childOf(before, key), now: childOf(now, key) };
    const value = merge(versions, fieldsOf(field?.type).get(key));
    if (value !== void 0 && value !== null) setKey(merged2, key, value);
  }
  return merged2;
}
function mergeItems({ stored, before, now }, field, mergeKey) {
  const twinIn = (list2, item) => asList(list2).find((other) => childOf(other, mergeKey) === childOf(item, mergeKey));
  const itemField = { ...field, type: field.type.slice("[]".length) };
  return [
    ...asList(now).map(
      (item) => merge({ stored: twinIn(stored, item), before: twinIn(before, item), now: item }, itemField) ?? item
    ),
    ...asList(stored).filter((item) => !twinIn(now, item) && !twinIn(before, item))
  ];
}
function needsReplacing(before, now) {
  const fixedPartOf = (pod3) => {
    const { tolerations, activeDeadlineSeconds, schedulingGates, ...spec2 } = asObject(pod3.spec);
    const withoutImages = containersOf(spec2).map(({ image, ...rest }) => rest);
    return { ...spec2, containers: withoutImages, initContainers: asObjects(spec2.initContainers).length };
  };
  return now.kind === "Pod" && !(0, import_node_util6.isDeepStrictEqual)(fixedPartOf(before), fixedPartOf(now));
}
var import_node_util6;
var init_apply = __esm({
  "src/kubernetes/apply.ts"() {
    "use strict";
    import_node_util6 = require("node:util");
    init_field_path();
    init_json();
    init_way();
    init_pod();
    init_tables();
  }
});

// src/kubernetes/stand-ins.ts
function uidOf(object) {
  const identity = identityOf(refOf(object));
  return remember(
    uids,
    identity,
    () => digestOf(identity).replace(/(.{8})(.{4}).(.{3}).(.{3})(.{12})/, "$1-$2-4$3-8$4-$5")
  );
}
var RANDOM_SUFFIX, TEMPLATE_HASH, CREATION_TIME, SCHEDULED_MINUTE, NODE_NAME, uids, numberFrom, generatedName;
var init_stand_ins = __esm({
  "src/kubernetes/stand-ins.ts"() {
    "use strict";
    init_collections();
    init_digest();
    init_resource();
    RANDOM_SUFFIX = "x7k2p";
    TEMPLATE_HASH = "5d4f8c7b96";
    CREATION_TIME = "2025-01-01T00:00:00Z";
    SCHEDULED_MINUTE = Date.parse(CREATION_TIME) / 6e4;
    NODE_NAME = "node";
    uids = new BoundedMap(100);
    numberFrom = (uid, limit) => parseInt(uid.slice(0, 8), 16) % limit;
    generatedName = (prefix) => prefix.slice(0, 63 - RANDOM_SUFFIX.length) + RANDOM_SUFFIX;
  }
});

// src/kubernetes/controllers/child.ts
function asChild(parent, object, account, moves) {
  metadataOf(object).namespace = namespaceOf(parent.object);
  const author = { by: `The controller of the ${parent.object.kind}` };
  return { way: derive(parent, object, author, [...INHERITED, [["kind"], ["kind"]], ...moves]), account };
}
function ownerOf(parent) {
  const { apiVersion, kind } = parent;
  return [
    { apiVersion, kind, name: nameOf(parent), uid: metadataOf(parent).uid, controller: true, blockOwnerDeletion: true }
  ];
}
function fromTemplate(parent, path46, apiVersion, kind) {
  const template = copyOf(valueAt(parent, path46));
  if (!isObject(template)) return void 0;
  const { labels, annotations, finalizers } = metadataOf(template);
  const metadata = { labels, annotations, finalizers, ownerReferences: ownerOf(parent) };
  return { apiVersion, kind, metadata, spec: asObject(template.spec) };
}
function addTo(holder, key, entries) {
  holder[key] = { ...asObject(holder[key]), ...entries };
}
var builtIn, NAME, NAMESPACE, INHERITED;
var init_child = __esm({
  "src/kubernetes/controllers/child.ts"() {
    "use strict";
    init_field_path();
    init_json();
    init_resource();
    init_way();
    builtIn = (name) => `kube-system:${name}-controller`;
    [NAME, NAMESPACE] = [
      ["metadata", "name"],
      ["metadata", "namespace"]
    ];
    INHERITED = [
      [NAME, NAME],
      [["metadata", "generateName"], NAME],
      [NAMESPACE, NAMESPACE]
    ];
  }
});

// src/kubernetes/controllers/pods.ts
function podOf(parent, account, adapt) {
  const pod3 = fromTemplate(parent.object, TEMPLATE2, "v1", "Pod");
  if (!pod3) return [];
  const metadata = Object.assign(metadataOf(pod3), { generateName: `${nameOf(parent.object)}-` });
  adapt?.({ metadata, spec: asObject(pod3.spec) });
  return [asChild(parent, pod3, account, [[[], TEMPLATE2]])];
}
function claimOf(parent, path46, account, template, metadata) {
  const claim2 = { apiVersion: "v1", kind: "PersistentVolumeClaim", metadata, spec: template.spec };
  return asChild(parent, copyOf(claim2), account, [[[], path46]]);
}
var TEMPLATE2, replicaSet, replicationController, NODE_TAINTS, daemonSet, INDEX, job, statefulSet, ephemeralVolumes, knative;
var init_pods = __esm({
  "src/kubernetes/controllers/pods.ts"() {
    "use strict";
    init_json();
    init_resource();
    init_pod();
    init_stand_ins();
    init_child();
    TEMPLATE2 = ["spec", "template"];
    replicaSet = (parent) => podOf(parent, builtIn("replicaset"));
    replicationController = (parent) => podOf(parent, builtIn("replication"));
    NODE_TAINTS = {
      NoExecute: ["not-ready", "unreachable"],
      NoSchedule: ["disk-pressure", "memory-pressure", "pid-pressure", "unschedulable"]
    };
    daemonSet = (parent) => podOf(parent, builtIn("daemon-set"), ({ metadata, spec: spec2 }) => {
      addTo(metadata, "labels", { "controller-revision-hash": TEMPLATE_HASH, "pod-template-generation": "1" });
      for (const [effect, names] of Object.entries(NODE_TAINTS)) {
        for (const name of spec2.hostNetwork && effect === "NoSchedule" ? [...names, "network-unavailable"] : names) {
          const key = `node.kubernetes.io/${name}`;
          const same = asObjects(spec2.tolerations).filter(
            (each) => each.key === key && each.effect === effect && each.operator === "Exists"
          );
          for (const each of same) delete each.tolerationSeconds;
          if (same.length === 0) append(spec2, "tolerations", { key, operator: "Exists", effect });
        }
      }
      ensureObject(ensureObject(spec2, "affinity"), "nodeAffinity").requiredDuringSchedulingIgnoredDuringExecution = {
        nodeSelectorTerms: [{ matchFields: [{ key: "metadata.name", operator: "In", values: [NODE_NAME] }] }]
      };
    });
    INDEX = "batch.kubernetes.io/job-completion-index";
    job = (parent) => podOf(parent, builtIn("job"), ({ metadata, spec: spec2 }) => {
      const { completionMode, backoffLimitPerIndex } = asObject(parent.object.spec);
      append(metadata, "finalizers", "batch.kubernetes.io/job-tracking");
      if (completionMode !== "Indexed") return;
      spec2.hostname = `${nameOf(parent.object)}-0`;
      metadata.generateName = `${spec2.hostname}-`;
      for (const key of ["labels", "annotations"]) addTo(metadata, key, { [INDEX]: "0" });
      if (backoffLimitPerIndex !== void 0)
        addTo(metadata, "annotations", { "batch.kubernetes.io/job-index-failure-count": "0" });
      const variable = {
        name: "JOB_COMPLETION_INDEX",
        valueFrom: { fieldRef: { fieldPath: `metadata.labels['${INDEX}']` } }
      };
      for (const container3 of containersOf(spec2))
        if (!asObjects(container3.env).some(({ name }) => name === variable.name)) append(container3, "env", variable);
    });
    statefulSet = (parent) => {
      const { ordinals, serviceName, selector: selector2, volumeClaimTemplates } = asObject(parent.object.spec);
      const index = asNumber(asObject(ordinals).start) ?? 0;
      const [account, name, templates] = [
        builtIn("statefulset"),
        `${nameOf(parent.object)}-${index}`,
        asObjects(volumeClaimTemplates)
      ];
      const claimNameOf = (template) => `${nameOf(template)}-${name}`;
      const claims = templates.map((template, at) => {
        const metadata = { ...metadataOf(template), name: claimNameOf(template) };
        addTo(metadata, "labels", asObject(asObject(selector2).matchLabels));
        return claimOf(parent, ["spec", "volumeClaimTemplates", at], account, template, metadata);
      });
      const pod3 = podOf(parent, account, ({ metadata, spec: spec2 }) => {
        metadata.name = name;
        addTo(metadata, "labels", {
          "controller-revision-hash": `${nameOf(parent.object)}-${TEMPLATE_HASH}`,
          "statefulset.kubernetes.io/pod-name": name,
          "apps.kubernetes.io/pod-index": String(index)
        });
        const volumes = [
          ...templates.map((each) => ({ name: nameOf(each), persistentVolumeClaim: { claimName: claimNameOf(each) } })),
          ...asObjects(spec2.volumes).filter((volume2) => !templates.some((each) => nameOf(each) === volume2.name))
        ];
        Object.assign(spec2, { hostname: name, subdomain: serviceName, volumes });
      });
      return [...pod3, ...claims];
    };
    ephemeralVolumes = (parent) => asObjects(asObject(parent.object.spec).volumes).flatMap(({ name, ephemeral }, index) => {
      if (!ephemeral) return [];
      const template = asObject(asObject(ephemeral).volumeClaimTemplate);
      const metadata = {
        ...metadataOf(template),
        name: `${nameOf(parent.object)}-${asText(name)}`,
        ownerReferences: ownerOf(parent.object)
      };
      return claimOf(
        parent,
        ["spec", "volumes", index, "ephemeral", "volumeClaimTemplate"],
        builtIn("ephemeral-volume"),
        template,
        metadata
      );
    });
    knative = (parent) => podOf(parent, builtIn("replicaset"), ({ metadata, spec: spec2 }) => {
      const name = nameOf(parent.object);
      const revision = nameOf(asObject(asObject(parent.object.spec).template)) || `${name}-00001`;
      const owner = `${revision}-deployment-${TEMPLATE_HASH}`;
      metadata.generateName = `${owner}-`;
      metadata.ownerReferences = [
        { ...ownerOf(parent.object)[0], apiVersion: "apps/v1", kind: "ReplicaSet", name: owner }
      ];
      metadata.labels = { app: revision, ...asObject(metadataOf(parent.object).labels), ...asObject(metadata.labels) };
      addTo(metadata, "labels", {
        "pod-template-hash": TEMPLATE_HASH,
        "serving.knative.dev/configuration": name,
        "serving.knative.dev/revision": revision,
        ...parent.object.kind === "Service" ? { "serving.knative.dev/service": name } : {}
      });
      spec2.enableServiceLinks ??= false;
      const containers = asObjects(spec2.containers);
      containers.forEach(
        (each, index) => each.name ??= containers.length > 1 ? `user-container-${index}` : "user-container"
      );
    });
  }
});

// src/kubernetes/controllers/index.ts
function revisionOf(parent, { apiVersion, kind, name, labels }) {
  const { replicas, minReadySeconds, selector: selector2, template } = copyOf(asObject(parent.spec));
  if (!isObject(template)) return void 0;
  addTo(ensureObject(template, "metadata"), "labels", labels);
  const spec2 = { replicas, minReadySeconds, selector: asObject(selector2), template };
  addTo(kind === "ReplicaSet" ? spec2.selector : spec2, kind === "ReplicaSet" ? "matchLabels" : "selector", labels);
  const metadata = { name, labels: metadataOf(template).labels, ownerReferences: ownerOf(parent) };
  return { apiVersion, kind, metadata, spec: spec2 };
}
function surgeOf(maxSurge, replicas) {
  return asNumber(maxSurge) ?? Math.ceil(replicas * (parseInt(asText(maxSurge) ?? "") || 0) / 100);
}
var LABELS, ANNOTATIONS, FROM_TEMPLATE_LABELS, replicaSetOf, deployment, cronJob, rollout, deploymentConfig, CONTROLLERS, createdFrom;
var init_controllers = __esm({
  "src/kubernetes/controllers/index.ts"() {
    "use strict";
    init_json();
    init_resource();
    init_stand_ins();
    init_child();
    init_pods();
    [LABELS, ANNOTATIONS] = [
      ["metadata", "labels"],
      ["metadata", "annotations"]
    ];
    FROM_TEMPLATE_LABELS = [LABELS, ["spec", "template", ...LABELS]];
    replicaSetOf = (parent, hashLabel) => revisionOf(parent, {
      apiVersion: "apps/v1",
      kind: "ReplicaSet",
      name: `${nameOf(parent)}-${TEMPLATE_HASH}`,
      labels: { [hashLabel]: TEMPLATE_HASH }
    });
    deployment = (parent) => {
      const set = replicaSetOf(parent.object, "pod-template-hash");
      if (!set) return [];
      const spec2 = asObject(parent.object.spec);
      const replicas = asNumber(spec2.replicas) ?? 1;
      const { "kubectl.kubernetes.io/last-applied-configuration": applied2, ...annotations } = asObject(
        metadataOf(parent.object).annotations
      );
      metadataOf(set).annotations = {
        ...annotations,
        "deployment.kubernetes.io/revision": "1",
        "deployment.kubernetes.io/desired-replicas": String(replicas),
        "deployment.kubernetes.io/max-replicas": String(
          replicas + surgeOf(asObject(asObject(spec2.strategy).rollingUpdate).maxSurge, replicas)
        )
      };
      return [asChild(parent, set, builtIn("deployment"), [FROM_TEMPLATE_LABELS, [ANNOTATIONS, ANNOTATIONS]])];
    };
    cronJob = (parent) => {
      const path46 = ["spec", "jobTemplate"];
      const run4 = fromTemplate(parent.object, path46, "batch/v1", "Job");
      if (!run4) return [];
      Object.assign(metadataOf(run4), { name: `${nameOf(parent.object)}-${SCHEDULED_MINUTE}`, finalizers: void 0 });
      addTo(metadataOf(run4), "annotations", { "batch.kubernetes.io/cronjob-scheduled-timestamp": CREATION_TIME });
      return [asChild(parent, run4, builtIn("cronjob"), [[[], path46]])];
    };
    rollout = (parent) => {
      const set = replicaSetOf(parent.object, "rollouts-pod-template-hash");
      return set ? [asChild(parent, set, "argo-rollouts:argo-rollouts", [FROM_TEMPLATE_LABELS])] : [];
    };
    deploymentConfig = (parent) => {
      const name = `${nameOf(parent.object)}-1`;
      const labels = { deployment: name, deploymentconfig: nameOf(parent.object) };
      const controller = revisionOf(parent.object, { apiVersion: "v1", kind: "ReplicationController", name, labels });
      if (!controller) return [];
      const own = asObject(metadataOf(parent.object).labels);
      metadataOf(controller).labels = { ...own, "openshift.io/deployment-config.name": nameOf(parent.object) };
      return [asChild(parent, controller, "openshift-infra:deploymentconfig-controller", [])];
    };
    CONTROLLERS = new Map([
      ...["apps", "extensions"].flatMap((group) => [
        [`${group}/Deployment`, deployment],
        [`${group}/ReplicaSet`, replicaSet],
        [`${group}/DaemonSet`, daemonSet]
      ]),
      ["apps/StatefulSet", statefulSet],
      ["batch/CronJob", cronJob],
      ["batch/Job", job],
      ["/ReplicationController", replicationController],
      ["/Pod", ephemeralVolumes],
      ["argoproj.io/Rollout", rollout],
      ["serving.knative.dev/Service", knative],
      ["serving.knative.dev/Configuration", knative],
      ["apps.openshift.io/DeploymentConfig", deploymentConfig],
      ["/DeploymentConfig", deploymentConfig]
    ]);
    createdFrom = (parent) => CONTROLLERS.get(`${groupOf(parent.object)}/${parent.object.kind}`)?.(parent) ?? [];
  }
});

// src/kubernetes/service.ts
function allocate(spec2, uid) {
  if (spec2.type === "ExternalName") return;
  const hasNoEndpoints = spec2.clusterIP === "None" && !spec2.selector;
  spec2.ipFamilyPolicy ??= hasNoEndpoints ? "RequireDualStack" : "SingleStack";
  const [family2 = asText(spec2.clusterIP)?.includes(":") ? "IPv6" : "IPv4"] = asTexts(spec2.ipFamilies);
  const hasBoth = hasNoEndpoints && spec2.ipFamilyPolicy !== "SingleStack";
  if (sizeOf(spec2.ipFamilies) < 2) spec2.ipFamilies = hasBoth ? [family2, family2 === "IPv4" ? "IPv6" : "IPv4"] : [family2];
  const host = numberFrom(uid, 250 * 250);
  spec2.clusterIP ??= asList(spec2.clusterIPs)[0] ?? (family2 === "IPv6" ? `fd00::${host.toString(16)}` : `10.96.${1 + Math.floor(host / 250)}.${1 + host % 250}`);
  spec2.clusterIPs ??= [spec2.clusterIP];
  const nodePortFor = (port2) => FIRST_NODE_PORT + (numberFrom(uid, NODE_PORTS) + (Number(port2) || 0)) % NODE_PORTS;
  const ports = hasNodePorts(spec2) && spec2.allocateLoadBalancerNodePorts !== false ? asObjects(spec2.ports) : [];
  for (const each of ports)
    each.nodePort ??= ports.find(({ port: port2, nodePort }) => port2 === each.port && nodePort)?.nodePort ?? nodePortFor(each.port);
  if (hasHealthCheckPort(spec2)) spec2.healthCheckNodePort ??= nodePortFor(0);
}
function release2(spec2) {
  const drop = (...keys) => keys.forEach((key) => delete spec2[key]);
  if (spec2.type === "ExternalName")
    drop("clusterIP", "clusterIPs", "ipFamilies", "ipFamilyPolicy", "internalTrafficPolicy");
  if (spec2.type !== "LoadBalancer") drop("allocateLoadBalancerNodePorts", "loadBalancerClass");
  if (!hasHealthCheckPort(spec2)) drop("healthCheckNodePort");
  if (!isExternallyAccessible(spec2)) drop("externalTrafficPolicy");
  if (!hasNodePorts(spec2)) for (const port2 of asObjects(spec2.ports)) delete port2.nodePort;
}
var FIRST_NODE_PORT, NODE_PORTS, hasNodePorts, isExternallyAccessible, hasHealthCheckPort;
var init_service = __esm({
  "src/kubernetes/service.ts"() {
    "use strict";
    init_json();
    init_stand_ins();
    [FIRST_NODE_PORT, NODE_PORTS] = [3e4, 2768];
    hasNodePorts = ({ type }) => type === "NodePort" || type === "LoadBalancer";
    isExternallyAccessible = (spec2) => hasNodePorts(spec2) || spec2.type === "ClusterIP" && sizeOf(spec2.externalIPs) > 0;
    hasHealthCheckPort = (spec2) => spec2.type === "LoadBalancer" && spec2.externalTrafficPolicy === "Local";
  }
});

// src/kubernetes/defaults/setter.ts
function fill(target2, defaults) {
  for (const key in defaults) if (defaults[key] !== void 0) target2[key] ??= copyOf(defaults[key]);
}
function dropAnnotations(object, keys) {
  const metadata = asObject(object.metadata);
  const annotations = asObject(metadata.annotations);
  const dropped = Object.keys(annotations).filter((key) => keys.test(key));
  for (const key of dropped) delete annotations[key];
  if (dropped.length > 0 && sizeOf(annotations) === 0) delete metadata.annotations;
}
var plain2;
var init_setter = __esm({
  "src/kubernetes/defaults/setter.ts"() {
    "use strict";
    init_json();
    plain2 = (defaults) => (value) => fill(value, defaults);
  }
});

// src/kubernetes/defaults/pods.ts
function pullPolicyOf(image) {
  const reference = asText(image) ?? "";
  return reference.length < 400 && LATEST.test(reference) ? "Always" : "IfNotPresent";
}
function container(value) {
  value.imagePullPolicy ??= pullPolicyOf(value.image);
  value.terminationMessagePath ??= "/dev/termination-log";
  value.terminationMessagePolicy ??= "File";
}
function requestsFromLimits(resources2) {
  if (sizeOf(resources2.limits) > 0)
    resources2.requests = { ...asObject(resources2.limits), ...asObject(resources2.requests) };
}
function podResources(spec2, resources2) {
  const requests = asObject(resources2.requests);
  if (sizeOf(resources2.limits) + sizeOf(requests) === 0) return;
  const hugePages = Object.entries(pick(totalOf(spec2, "limits"), /^hugepages-/)).filter(
    ([name]) => !(name in requests)
  );
  const limits = { ...Object.fromEntries(hugePages), ...asObject(resources2.limits) };
  if (sizeOf(limits) === 0) return;
  resources2.limits = limits;
  const implied = {
    ...pick(limits, /^(cpu$|memory$|hugepages-)/),
    ...pick(totalOf(spec2, "requests"), /^(cpu|memory)$/)
  };
  if (sizeOf(implied) > 0) resources2.requests = { ...implied, ...requests };
}
function pod(value) {
  const spec2 = ensureObject(value, "spec");
  podTemplate(value);
  for (const each of containersOf(spec2)) {
    requestsFromLimits(asObject(each.resources));
    for (const port2 of spec2.hostNetwork ? asObjects(each.ports) : [])
      fill(port2, { hostPort: port2.containerPort || void 0 });
  }
  if (isObject(spec2.resources)) podResources(spec2, spec2.resources);
  spec2.enableServiceLinks ??= true;
  if (Number(spec2.terminationGracePeriodSeconds) < 0) spec2.terminationGracePeriodSeconds = 1;
}
function podSpec(spec2) {
  fill(spec2, {
    dnsPolicy: "ClusterFirst",
    restartPolicy: "Always",
    securityContext: {},
    terminationGracePeriodSeconds: 30,
    schedulerName: "default-scheduler"
  });
  const account = spec2.serviceAccountName ?? spec2.serviceAccount;
  if (account !== void 0) spec2.serviceAccountName = spec2.serviceAccount = account;
}
function volume(value) {
  if (sizeOf(value) === 1) value.emptyDir = {};
  if (isObject(value.image)) value.image.pullPolicy ??= pullPolicyOf(value.image.reference);
}
var HOST, COMPONENT, LATEST, pick, podTemplate, readable, rbd, iscsi, scaleIo, POD_DEFAULTS;
var init_pods2 = __esm({
  "src/kubernetes/defaults/pods.ts"() {
    "use strict";
    init_json();
    init_pod();
    init_setter();
    HOST = String.raw`(?:[a-zA-Z\d]+(?:(?:\.|-+)[a-zA-Z\d]+)*|\[[a-fA-F\d:]+\])(?::\d+)?`;
    COMPONENT = String.raw`[a-z\d]+(?:(?:[._]|__|-+)[a-z\d]+)*`;
    LATEST = new RegExp(
      String.raw`^(?![a-f\d]{64}$)(?:${HOST}/)?${COMPONENT}(?:/${COMPONENT})*(?::latest(?:@sha256:[a-f\d]{64})?)?$`
    );
    pick = (amounts, names) => Object.fromEntries(Object.entries(amounts).filter(([name]) => names.test(name)));
    podTemplate = (value) => dropAnnotations(value, /^pod\.(alpha|beta)\.kubernetes\.io\/init-container(s|-statuses)$/);
    readable = plain2({ defaultMode: 420 });
    rbd = plain2({ pool: "rbd", user: "admin", keyring: "/etc/ceph/keyring" });
    iscsi = plain2({ iscsiInterface: "default" });
    scaleIo = plain2({ storageMode: "ThinProvisioned", fsType: "xfs" });
    POD_DEFAULTS = {
      "core/v1.Pod": pod,
      "core/v1.PodTemplateSpec": podTemplate,
      "core/v1.PodSpec": podSpec,
      "core/v1.Container": container,
      "core/v1.EphemeralContainer": container,
      "core/v1.ContainerPort": plain2({ protocol: "TCP" }),
      "core/v1.Probe": plain2({ timeoutSeconds: 1, periodSeconds: 10, successThreshold: 1, failureThreshold: 3 }),
      "core/v1.HTTPGetAction": plain2({ path: "/", scheme: "HTTP" }),
      "core/v1.GRPCAction": plain2({ service: "" }),
      "core/v1.ObjectFieldSelector": plain2({ apiVersion: "v1" }),
      "core/v1.FileKeySelector": plain2({ optional: false }),
      "core/v1.Volume": volume,
      "core/v1.SecretVolumeSource": readable,
      "core/v1.ConfigMapVolumeSource": readable,
      "core/v1.DownwardAPIVolumeSource": readable,
      "core/v1.ProjectedVolumeSource": readable,
      "core/v1.ServiceAccountTokenProjection": plain2({ expirationSeconds: 3600 }),
      "core/v1.HostPathVolumeSource": plain2({ type: "" }),
      "core/v1.AzureDiskVolumeSource": plain2({ cachingMode: "ReadWrite", fsType: "ext4", readOnly: false, kind: "Shared" }),
      "core/v1.RBDVolumeSource": rbd,
      "core/v1.RBDPersistentVolumeSource": rbd,
      "core/v1.ISCSIVolumeSource": iscsi,
      "core/v1.ISCSIPersistentVolumeSource": iscsi,
      "core/v1.ScaleIOVolumeSource": scaleIo,
      "core/v1.ScaleIOPersistentVolumeSource": scaleIo
    };
  }
});

// src/kubernetes/defaults/workloads.ts
function rolling(strategy, defaults) {
  if ((strategy.type ??= "RollingUpdate") === "RollingUpdate") fill(ensureObject(strategy, "rollingUpdate"), defaults);
  else for (const key in defaults) asObject(strategy.rollingUpdate)[key] ??= 0;
}
function statefulSetSpec(spec2) {
  fill(spec2, { podManagementPolicy: "OrderedReady", replicas: 1, revisionHistoryLimit: 10 });
  const strategy = ensureObject(spec2, "updateStrategy");
  if (!strategy.type || strategy.rollingUpdate) rolling(strategy, { partition: 0 });
  fill(ensureObject(spec2, "persistentVolumeClaimRetentionPolicy"), { whenDeleted: "Retain", whenScaled: "Retain" });
  for (const claim2 of asObjects(spec2.volumeClaimTemplates))
    Object.assign(claim2, { apiVersion: "v1", kind: "PersistentVolumeClaim" });
}
function replicationController2(value) {
  const labels = templateLabelsOf(value);
  fill(ensureObject(value, "spec"), { replicas: 1, selector: labels });
  fill(ensureObject(value, "metadata"), { labels });
}
function job2(value) {
  const spec2 = ensureObject(value, "spec");
  fill(spec2, {
    completions: spec2.parallelism === void 0 ? 1 : void 0,
    parallelism: 1,
    backoffLimit: spec2.backoffLimitPerIndex === void 0 ? 6 : 2 ** 31 - 1,
    completionMode: "NonIndexed",
    suspend: false,
    podReplacementPolicy: spec2.podFailurePolicy ? "Failed" : "TerminatingOrFailed",
    manualSelector: false
  });
  fill(ensureObject(value, "metadata"), { labels: templateLabelsOf(value) });
}
function autoscalerSpec(spec2) {
  spec2.minReplicas ??= 1;
  if (sizeOf(spec2.metrics) === 0) spec2.metrics = [copyOf(CPU_METRIC)];
  if (!isObject(spec2.behavior)) return;
  const policies = [{ type: "Pods", value: 4, periodSeconds: 15 }, PERCENT];
  fill(ensureObject(spec2.behavior, "scaleUp"), { stabilizationWindowSeconds: 0, selectPolicy: "Max", policies });
  fill(ensureObject(spec2.behavior, "scaleDown"), { selectPolicy: "Max", policies: [PERCENT] });
}
function olderAutoscaler(value) {
  const hasMetrics = valueAt(value, ["metadata", "annotations", "autoscaling.alpha.kubernetes.io/metrics"]);
  fill(ensureObject(value, "spec"), { minReplicas: 1, targetCPUUtilizationPercentage: hasMetrics ? void 0 : 80 });
  dropAnnotations(value, /^autoscaling\.alpha\.kubernetes\.io\/(conditions|current-metrics)$/);
}
var TEMPLATE_GENERATION, templateLabelsOf, PERCENT, CPU_METRIC, WORKLOAD_DEFAULTS;
var init_workloads = __esm({
  "src/kubernetes/defaults/workloads.ts"() {
    "use strict";
    init_field_path();
    init_json();
    init_setter();
    TEMPLATE_GENERATION = "deprecated.daemonset.template.generation";
    templateLabelsOf = (workload) => valueAt(workload, ["spec", "template", "metadata", "labels"]);
    PERCENT = { type: "Percent", value: 100, periodSeconds: 15 };
    CPU_METRIC = {
      type: "Resource",
      resource: { name: "cpu", target: { type: "Utilization", averageUtilization: 80 } }
    };
    WORKLOAD_DEFAULTS = {
      "apps/v1.DeploymentSpec": plain2({ replicas: 1, revisionHistoryLimit: 10, progressDeadlineSeconds: 600 }),
      "apps/v1.DeploymentStrategy": (strategy) => rolling(strategy, { maxUnavailable: "25%", maxSurge: "25%" }),
      "apps/v1.DaemonSet": ({ metadata }) => fill(ensureObject(asObject(metadata), "annotations"), { [TEMPLATE_GENERATION]: "0" }),
      "apps/v1.DaemonSetSpec": plain2({ revisionHistoryLimit: 10 }),
      "apps/v1.DaemonSetUpdateStrategy": (strategy) => rolling(strategy, { maxUnavailable: 1, maxSurge: 0 }),
      "apps/v1.StatefulSetSpec": statefulSetSpec,
      "apps/v1.ReplicaSetSpec": plain2({ replicas: 1 }),
      "core/v1.ReplicationController": replicationController2,
      "batch/v1.Job": job2,
      "batch/v1.CronJobSpec": plain2({
        concurrencyPolicy: "Allow",
        suspend: false,
        successfulJobsHistoryLimit: 3,
        failedJobsHistoryLimit: 1
      }),
      "batch/v1.PodFailurePolicyOnPodConditionsPattern": (pattern2) => void (pattern2.status ||= "True"),
      "autoscaling/v1.HorizontalPodAutoscaler": olderAutoscaler,
      "autoscaling/v2.HorizontalPodAutoscalerSpec": autoscalerSpec
    };
  }
});

// src/kubernetes/defaults/index.ts
function serviceSpec(spec2) {
  fill(spec2, { sessionAffinity: "None", type: "ClusterIP" });
  if (spec2.sessionAffinity === "None") delete spec2.sessionAffinityConfig;
  if (spec2.sessionAffinity === "ClientIP")
    fill(ensureObject(ensureObject(spec2, "sessionAffinityConfig"), "clientIP"), { timeoutSeconds: 10800 });
  for (const port2 of asObjects(spec2.ports)) port2.targetPort ||= port2.port;
  if (isExternallyAccessible(spec2)) spec2.externalTrafficPolicy ??= "Cluster";
  if (spec2.type !== "ExternalName") spec2.internalTrafficPolicy ??= "Cluster";
  if (spec2.type === "LoadBalancer") spec2.allocateLoadBalancerNodePorts ??= true;
}
function secret(value) {
  value.type ??= "Opaque";
  for (const [key, text3] of Object.entries(asObject(value.stringData)))
    setKey(ensureObject(value, "data"), key, Buffer.from(asText(text3) ?? JSON.stringify(text3)).toString("base64"));
  delete value.stringData;
}
function namespace({ metadata }) {
  const { name } = asObject(metadata);
  if (name) ensureObject(asObject(metadata), "labels")[NAME_LABEL] = name;
}
function nodeSpec(spec2) {
  const [first] = asList(spec2.podCIDRs);
  if (spec2.podCIDR && spec2.podCIDR !== first) spec2.podCIDRs = [spec2.podCIDR];
  else if (first) spec2.podCIDR = first;
}
function limitRangeItem(item) {
  if (item.type !== "Container") return;
  const limits = { ...asObject(item.max), ...asObject(item.default) };
  const requests = { ...asObject(item.min), ...limits, ...asObject(item.defaultRequest) };
  if (sizeOf(limits) > 0) item.default = limits;
  if (sizeOf(requests) > 0) item.defaultRequest = requests;
}
function definitionSpec(spec2) {
  const names = asObject(spec2.names);
  const kind = asText(names.kind);
  if (kind) fill(names, { singular: kind.toLowerCase(), listKind: `${kind}List` });
  spec2.conversion ??= { strategy: "None" };
}
function deviceRequest(request) {
  if ((request.allocationMode ??= "ExactCount") === "ExactCount") request.count ??= 1;
}
var NAME_LABEL, RBAC, SELECTS_ALL, WEBHOOK, tcp, https, anyScope, DEFAULTS;
var init_defaults = __esm({
  "src/kubernetes/defaults/index.ts"() {
    "use strict";
    init_json();
    init_service();
    init_pods2();
    init_setter();
    init_workloads();
    NAME_LABEL = "kubernetes.io/metadata.name";
    RBAC = "rbac.authorization.k8s.io";
    SELECTS_ALL = { matchPolicy: "Equivalent", namespaceSelector: {}, objectSelector: {} };
    WEBHOOK = { ...SELECTS_ALL, failurePolicy: "Fail", timeoutSeconds: 10 };
    [tcp, https, anyScope] = [plain2({ protocol: "TCP" }), plain2({ port: 443 }), plain2({ scope: "*" })];
    DEFAULTS = {
      ...POD_DEFAULTS,
      ...WORKLOAD_DEFAULTS,
      "core/v1.ServiceSpec": serviceSpec,
      "core/v1.ServicePort": tcp,
      "core/v1.EndpointPort": tcp,
      "core/v1.Secret": secret,
      "core/v1.Namespace": namespace,
      "core/v1.NamespaceStatus": plain2({ phase: "Active" }),
      "core/v1.NodeSpec": nodeSpec,
      "core/v1.NodeStatus": (status) => fill(status, { allocatable: status.capacity }),
      "core/v1.LimitRangeItem": limitRangeItem,
      "core/v1.PersistentVolume": ({ spec: spec2 }) => fill(asObject(spec2), { persistentVolumeReclaimPolicy: "Retain", volumeMode: "Filesystem" }),
      "core/v1.PersistentVolumeStatus": plain2({ phase: "Pending" }),
      "core/v1.PersistentVolumeClaimSpec": plain2({ volumeMode: "Filesystem" }),
      "core/v1.PersistentVolumeClaimStatus": plain2({ phase: "Pending" }),
      "discovery/v1.EndpointPort": plain2({ name: "", protocol: "TCP" }),
      "networking/v1.NetworkPolicyPort": tcp,
      "networking/v1.NetworkPolicySpec": (spec2) => fill(spec2, { policyTypes: spec2.egress ? ["Ingress", "Egress"] : ["Ingress"] }),
      "networking/v1.IngressClassParametersReference": plain2({ scope: "Cluster" }),
      "rbac/v1.RoleRef": (reference) => void (reference.apiGroup ||= RBAC),
      "rbac/v1.Subject": (each) => void ((each.kind === "User" || each.kind === "Group") && (each.apiGroup ??= RBAC)),
      "scheduling/v1.PriorityClass": plain2({ preemptionPolicy: "PreemptLowerPriority" }),
      "storage/v1.StorageClass": plain2({ reclaimPolicy: "Delete", volumeBindingMode: "Immediate" }),
      "storage/v1.CSIDriverSpec": plain2({
        attachRequired: true,
        podInfoOnMount: false,
        storageCapacity: false,
        fsGroupPolicy: "ReadWriteOnceWithFSType",
        volumeLifecycleModes: ["Persistent"],
        requiresRepublish: false,
        seLinuxMount: false
      }),
      "admissionregistration/v1.ValidatingWebhook": plain2(WEBHOOK),
      "admissionregistration/v1.MutatingWebhook": plain2({ ...WEBHOOK, reinvocationPolicy: "Never" }),
      "admissionregistration/v1.RuleWithOperations": anyScope,
      "admissionregistration/v1.NamedRuleWithOperations": anyScope,
      "admissionregistration/v1.MatchResources": plain2(SELECTS_ALL),
      "admissionregistration/v1.ValidatingAdmissionPolicySpec": plain2({ failurePolicy: "Fail" }),
      "admissionregistration/v1.MutatingAdmissionPolicySpec": plain2({ failurePolicy: "Fail" }),
      "admissionregistration/v1.ServiceReference": https,
      "apiregistration/v1.ServiceReference": https,
      "apiextensions/v1.ServiceReference": https,
      "apiextensions/v1.CustomResourceDefinitionSpec": definitionSpec,
      "flowcontrol/v1.FlowSchemaSpec": (spec2) => void (spec2.matchingPrecedence ||= 1e3),
      "flowcontrol/v1.ExemptPriorityLevelConfiguration": plain2({ nominalConcurrencyShares: 0, lendablePercent: 0 }),
      "flowcontrol/v1.LimitedPriorityLevelConfiguration": plain2({ nominalConcurrencyShares: 30, lendablePercent: 0 }),
      "flowcontrol/v1.QueuingConfiguration": (queuing) => {
        queuing.handSize ||= 8;
        queuing.queues ||= 64;
        queuing.queueLengthLimit ||= 50;
      },
      "resource/v1.ExactDeviceRequest": deviceRequest,
      "resource/v1.DeviceSubRequest": deviceRequest,
      "resource/v1.DeviceToleration": plain2({ operator: "Equal" })
    };
  }
});

// src/kubernetes/scalars.ts
function bytes(value) {
  const text3 = asText(value)?.replace(/[\r\n]/g, "");
  const isBase64 = text3 !== void 0 && text3.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(text3);
  return isBase64 ? Buffer.from(text3, "base64").toString("base64") : void 0;
}
var integer, quantity, TIME, time, SCALARS;
var init_scalars2 = __esm({
  "src/kubernetes/scalars.ts"() {
    "use strict";
    init_json();
    init_quantity();
    integer = (bits) => (value) => typeof value === "number" && Number.isInteger(value) && value >= -(2 ** bits) && value < 2 ** bits ? value : void 0;
    quantity = (isResource) => ({
      name: "a quantity, such as 500m or 1Gi",
      zero: "0",
      read: (value) => canonicalQuantity(value, isResource)
    });
    TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.(\d+))?(?:Z|[-+]\d\d:\d\d)$/;
    time = (hasMicroseconds) => ({
      name: `a time, such as 2030-01-31T12:00:00${hasMicroseconds ? ".000000" : ""}Z`,
      zero: null,
      read(value) {
        const [text3, fraction = ""] = TIME.exec(asText(value) ?? "") ?? [];
        const seconds = text3 && new Date(text3).toJSON()?.slice(0, 19);
        if (!seconds || hasMicroseconds && fraction.length !== 6) return void 0;
        return `${seconds}${hasMicroseconds ? `.${fraction}` : ""}Z`;
      }
    });
    SCALARS = {
      string: { name: "a string", zero: "", read: asText },
      bool: { name: "true or false", zero: false, read: (value) => typeof value === "boolean" ? value : void 0 },
      int32: { name: "a whole number of 32 bits", zero: 0, read: integer(31) },
      int64: { name: "a whole number", zero: 0, read: integer(63) },
      float64: { name: "a number", zero: 0, read: (value) => typeof value === "number" ? value : void 0 },
      intOrString: { name: "a whole number or a string", zero: 0, read: (value) => asText(value) ?? integer(31)(value) },
      bytes: { name: "base64", zero: null, read: bytes },
      quantity: quantity(false),
      resource: quantity(true),
      time: time(false),
      microTime: time(true)
    };
  }
});

// src/kubernetes/validation/faults.ts
var under, Faults;
var init_faults = __esm({
  "src/kubernetes/validation/faults.ts"() {
    "use strict";
    under = (complain, ...start) => (path46, complaint) => complain([...start, ...path46], complaint);
    Faults = class {
      /** `isSecret` keeps the object's values out of the complaints. */
      constructor(isSecret = false) {
        this.isSecret = isSecret;
      }
      isSecret;
      path = [];
      /** Off where the API server ignores the values, as in `status`. */
      checksValues = true;
      ofShape = [];
      ofValue = [];
      /** An unknown field or a wrong type. */
      shape(complaint, below2 = []) {
        this.ofShape.push({ path: [...this.path, ...below2], complaint });
      }
      value = (below2, complaint) => {
        this.ofValue.push({ path: [...this.path, ...below2], complaint });
      };
      /** A misplaced field is also missing where it belongs, so faults of shape hide the others, as in the API server. */
      all() {
        return this.ofShape.length > 0 ? this.ofShape : this.ofValue;
      }
    };
  }
});

// src/kubernetes/validation/rules.ts
function checkForm(value, wanted, path46, complain) {
  if (typeof value === "string" && value && !wanted.fits(value))
    complain(path46, `is ${JSON.stringify(value)}, which is not allowed. Use ${wanted.remedy}.`);
}
function checkKeys(map, wanted, path46, complain) {
  for (const key of Object.keys(asObject(map)))
    if (!wanted.fits(key)) complain([...path46, key], `is not allowed as a key. Use ${wanted.remedy}.`);
}
function checkLabels(labels, path46, complain) {
  checkKeys(labels, QUALIFIED_NAME, path46, complain);
  for (const [key, value] of Object.entries(asObject(labels))) checkForm(value, LABEL_VALUE2, [...path46, key], complain);
}
function checkRange(holder, key, [least, most], complain) {
  const value = holder[key];
  if (typeof value === "number" && (value < least || value > (most ?? Infinity)))
    complain([key], `is ${value}, which is out of range. Use ${most ? `${least} to ${most}` : `${least} or more`}.`);
}
function checkPort(holder, key, complain) {
  checkRange(holder, key, [1, 65535], complain);
  checkForm(holder[key], PORT_NAME, [key], complain);
}
function checkPresent(holder, keys, complain) {
  for (const key of keys) if (!holder[key]) complain([key], complaints.missing());
}
function checkOneOf(holder, keys, complain, isOptional2 = false) {
  const given = keys.filter((key) => holder[key] !== void 0);
  if (given.length > 1) complain([given[1] ?? ""], `cannot stand beside ${given[0]}. Keep one of them.`);
  if (given.length === 0 && !isOptional2) complain([], `needs ${listOf(keys, "or")}. Add one.`);
}
function checkChoice(value, allowed, path46, complain) {
  if (typeof value === "string" && value && !allowed.includes(value))
    complain(path46, complaints.notAllowed(value, allowed));
}
function checkUnique(holder, lists, key, complain) {
  const seen = /* @__PURE__ */ new Set();
  for (const list2 of lists) {
    for (const [index, item] of asList(holder[list2]).entries()) {
      const value = asObject(item)[key];
      if (value && seen.has(value))
        complain([list2, index, key], `is ${JSON.stringify(value)} again. Give each its own.`);
      if (value) seen.add(value);
    }
  }
}
function eachIn(holder, key, complain, check3) {
  asObjects(holder[key]).forEach((item, index) => check3(item, (path46, text3) => complain([key, index, ...path46], text3)));
}
var form, ENDS, LABEL, WORD2, DNS_LABEL, DNS_NAME, LABEL_VALUE2, DATA_KEY, PORT_NAME, PATH_SEGMENT, QUALIFIED_NAME, isIP, ADDRESS, CIDR;
var init_rules = __esm({
  "src/kubernetes/validation/rules.ts"() {
    "use strict";
    init_json();
    init_schema_faults();
    init_wording();
    form = (pattern2, longest, characters) => ({
      fits: (text3) => text3.length <= longest && pattern2.test(text3),
      remedy: `at most ${longest} ${characters}`
    });
    ENDS = "with a letter or digit at each end";
    LABEL = "[a-z\\d](?:[-a-z\\d]*[a-z\\d])?";
    WORD2 = /^[a-z\d](?:[-\w.]*[a-z\d])?$/i;
    DNS_LABEL = form(new RegExp(`^${LABEL}$`), 63, `lower-case letters, digits and -, ${ENDS}`);
    DNS_NAME = form(
      new RegExp(`^${LABEL}(?:\\.${LABEL})*$`),
      253,
      `lower-case letters, digits, - and ., ${ENDS}`
    );
    LABEL_VALUE2 = form(WORD2, 63, `letters, digits, -, _ and ., ${ENDS}`);
    DATA_KEY = form(/^(?!\.$|\.\.)[-\w.]+$/, 253, "letters, digits, -, _ and .");
    PORT_NAME = form(
      /^(?=.*[a-z])[a-z\d]+(?:-[a-z\d]+)*$/,
      15,
      "lower-case letters, digits and -, with a letter among them"
    );
    PATH_SEGMENT = { fits: (text3) => !/^\.\.?$|[/%]/.test(text3), remedy: "a name without / and %" };
    QUALIFIED_NAME = {
      fits(text3) {
        const slash = text3.indexOf("/");
        return (slash < 0 || DNS_NAME.fits(text3.slice(0, slash))) && LABEL_VALUE2.fits(text3.slice(slash + 1));
      },
      remedy: `${LABEL_VALUE2.remedy}, after a domain and / if you like`
    };
    isIP = (text3) => process.getBuiltinModule("node:net").isIP(text3);
    ADDRESS = { fits: (text3) => isIP(text3) !== 0, remedy: "an IP address" };
    CIDR = {
      fits(text3) {
        const [, address = "", bits] = /^(.*)\/(\d+)$/.exec(text3) ?? [];
        return isIP(address) !== 0 && Number(bits) <= (isIP(address) === 4 ? 32 : 128);
      },
      remedy: "an address and a prefix length, such as 10.0.0.0/8"
    };
  }
});

// src/kubernetes/validation/metadata.ts
function nameFormOf(object) {
  if (groupOf(object) === "rbac.authorization.k8s.io") return PATH_SEGMENT;
  return (entryOf2(object) && NAMES.get(object.kind)) ?? DNS_NAME;
}
function checkLabelsAndAnnotations({ labels, annotations }, complain) {
  checkLabels(labels, ["labels"], complain);
  checkKeys(annotations, ANNOTATION_KEY, ["annotations"], complain);
  if (annotations && Buffer.byteLength(Object.entries(annotations).flat().join("")) > MOST_ANNOTATION_BYTES)
    complain(["annotations"], "are larger than 256 KiB. Shorten them.");
}
function checkMetadata(object, complainOfObject) {
  const [metadata, complain] = [metadataOf(object), under(complainOfObject, "metadata")];
  const prefix = asText(metadata.generateName);
  if (!metadata.name && !prefix) complain(["name"], complaints.missing());
  checkForm(metadata.name, nameFormOf(object), ["name"], complain);
  if (prefix && !nameFormOf(object).fits(`${prefix.slice(0, 40)}x`))
    checkForm(prefix, nameFormOf(object), ["generateName"], complain);
  checkForm(metadata.namespace, DNS_LABEL, ["namespace"], complain);
  checkLabelsAndAnnotations(metadata, complain);
}
var MOST_ANNOTATION_BYTES, ANNOTATION_KEY, shorter, NAMES, checkRequirement, METADATA_CHECKS;
var init_metadata = __esm({
  "src/kubernetes/validation/metadata.ts"() {
    "use strict";
    init_json();
    init_resource();
    init_schema_faults();
    init_tables();
    init_faults();
    init_rules();
    MOST_ANNOTATION_BYTES = 256 * 1024;
    ANNOTATION_KEY = { ...QUALIFIED_NAME, fits: (key) => QUALIFIED_NAME.fits(key.toLowerCase()) };
    shorter = (longest) => ({
      fits: (text3) => text3.length <= longest && DNS_NAME.fits(text3),
      remedy: DNS_NAME.remedy.replace(/\d+/, String(longest))
    });
    NAMES = new Map([
      ...["Namespace", "Service", "StatefulSet"].map((kind) => [kind, DNS_LABEL]),
      // These names go into labels.
      ["Job", shorter(63)],
      ["CronJob", shorter(52)],
      ...[
        "PodDisruptionBudget",
        "CertificateSigningRequest",
        "APIService",
        "IPAddress",
        "Event",
        "CSIDriver",
        "ClusterTrustBundle"
      ].map((kind) => [kind, PATH_SEGMENT])
    ]);
    checkRequirement = (...more) => ({ key, operator, values }, complain) => {
      checkForm(key, QUALIFIED_NAME, ["key"], complain);
      checkChoice(operator, ["In", "NotIn", "Exists", "DoesNotExist", ...more], ["operator"], complain);
      if ((operator === "In" || operator === "NotIn") && sizeOf(values) === 0) complain(["values"], complaints.missing());
      if ((operator === "Exists" || operator === "DoesNotExist") && sizeOf(values) > 0)
        complain(["values"], `cannot stand beside the operator ${operator}. Remove them.`);
    };
    METADATA_CHECKS = {
      "meta/v1.LabelSelector": ({ matchLabels }, complain) => checkLabels(matchLabels, ["matchLabels"], complain),
      "meta/v1.LabelSelectorRequirement": checkRequirement(),
      "core/v1.PodTemplateSpec": ({ metadata }, complain) => checkLabelsAndAnnotations(asObject(metadata), under(complain, "metadata"))
    };
  }
});

// src/kubernetes/validation/networking.ts
var HOST2, service, NETWORKING_CHECKS;
var init_networking = __esm({
  "src/kubernetes/validation/networking.ts"() {
    "use strict";
    init_json();
    init_schema_faults();
    init_service();
    init_faults();
    init_rules();
    HOST2 = {
      fits: (host) => DNS_NAME.fits(host.replace(/^\*\./, "")) && !ADDRESS.fits(host),
      remedy: "a DNS name in lower case, which may start with *."
    };
    service = (value, complainOfIt) => {
      const [spec2, complain] = [asObject(value.spec), under(complainOfIt, "spec")];
      const { type, clusterIP } = spec2;
      checkLabels(spec2.selector, ["selector"], complain);
      checkUnique(spec2, ["ports"], "name", complain);
      if (type === "ExternalName") {
        checkPresent(spec2, ["externalName"], complain);
        checkForm(asText(spec2.externalName)?.replace(/\.$/, ""), DNS_NAME, ["externalName"], complain);
      } else if (clusterIP !== "None") {
        checkPresent(spec2, ["ports"], complain);
        checkForm(clusterIP, ADDRESS, ["clusterIP"], complain);
      }
      if (clusterIP && (type === "ExternalName" || clusterIP === "None" && type !== "ClusterIP"))
        complain(["clusterIP"], `cannot stand beside the type ${asText(type)}. Remove it.`);
      if (spec2.externalTrafficPolicy && !isExternallyAccessible(spec2))
        complain(["externalTrafficPolicy"], "is only for a Service that is reached from outside. Remove it.");
      for (const key of type === "LoadBalancer" ? [] : ["loadBalancerSourceRanges", "loadBalancerClass", "allocateLoadBalancerNodePorts"])
        if (spec2[key] !== void 0) complain([key], "is only for the type LoadBalancer. Remove it.");
      for (const [key, form2] of [
        ["externalIPs", ADDRESS],
        ["loadBalancerSourceRanges", CIDR]
      ])
        asTexts(spec2[key]).forEach((each, index) => checkForm(each.trim(), form2, [key, index], complain));
      const ports = asObjects(spec2.ports);
      eachIn(spec2, "ports", complain, (each, complainOfPort) => {
        if (ports.length > 1 && each === ports.find(({ name }) => !name))
          complainOfPort(["name"], "is missing. Of several ports, give each a name.");
        checkForm(each.name, DNS_LABEL, ["name"], complainOfPort);
        if (each.port) checkPort(each, "port", complainOfPort);
        if (each.targetPort !== each.port) checkPort(each, "targetPort", complainOfPort);
        if (each.nodePort && type === "ClusterIP")
          complainOfPort(["nodePort"], "needs the type NodePort or LoadBalancer. Set that, or remove it.");
        if (ports.find(({ port: port2, protocol }) => port2 === each.port && protocol === each.protocol) !== each)
          complainOfPort(["port"], "is there twice. Keep one.");
      });
    };
    NETWORKING_CHECKS = {
      "core/v1.Service": service,
      "core/v1.EndpointAddress": ({ ip }, complain) => checkForm(ip, ADDRESS, ["ip"], complain),
      "networking/v1.IngressSpec": (spec2, complain) => {
        if (!spec2.rules && !spec2.defaultBackend) complain(["rules"], complaints.missing());
        checkForm(spec2.ingressClassName, DNS_NAME, ["ingressClassName"], complain);
      },
      "networking/v1.IngressRule": ({ host }, complain) => checkForm(host, HOST2, ["host"], complain),
      "networking/v1.IngressTLS": ({ hosts, secretName }, complain) => {
        asTexts(hosts).forEach((host, index) => checkForm(host.replace(/^\*\./, ""), DNS_NAME, ["hosts", index], complain));
        checkForm(secretName, DNS_NAME, ["secretName"], complain);
      },
      "networking/v1.HTTPIngressPath": ({ path: path46, pathType }, complain) => {
        if ((path46 ?? (pathType === "Exact" || pathType === "Prefix")) && !asText(path46)?.startsWith("/"))
          complain(["path"], "must start with /. Write it so.");
      },
      "networking/v1.IngressBackend": (backend, complain) => checkOneOf(backend, ["service", "resource"], complain),
      "networking/v1.IngressServiceBackend": ({ name }, complain) => checkForm(name, DNS_LABEL, ["name"], complain),
      "networking/v1.ServiceBackendPort": (port2, complain) => {
        checkOneOf(port2, ["name", "number"], complain);
        checkForm(port2.name, PORT_NAME, ["name"], complain);
        checkPort(port2, "number", complain);
      },
      "networking/v1.NetworkPolicyPort": (value, complain) => checkPort(value, "port", complain),
      "networking/v1.IPBlock": ({ cidr }, complain) => checkForm(cidr, CIDR, ["cidr"], complain),
      "networking/v1.NetworkPolicyPeer": (peer, complain) => {
        if (sizeOf(peer) === 0) complain([], "needs podSelector, namespaceSelector or ipBlock. Add one.");
        if (peer.ipBlock && sizeOf(peer) > 1)
          complain(["ipBlock"], "cannot stand beside a selector. Make it an item of its own.");
      }
    };
  }
});

// src/kubernetes/validation/pods.ts
function checkMounts(spec2, complain, claims = []) {
  const volumes = [...asObjects(spec2.volumes).map(({ name }) => name), ...claims];
  for (const list2 of CONTAINER_LISTS) {
    eachIn(
      spec2,
      list2,
      complain,
      (each, complainOfContainer) => eachIn(each, "volumeMounts", complainOfContainer, ({ name }, complainOfMount) => {
        if (name && !volumes.includes(name))
          complainOfMount(["name"], `is ${JSON.stringify(name)}, and no volume has that name. Add the volume.`);
      })
    );
  }
}
var CONTAINER_LISTS, PROBES, RESOURCE_NAME, VARIABLE_NAME, RELATIVE_PATH, OWN_FIELD, resources, container2, podSpec2, pod2, toleration, users, port, keyed, mode, POD_CHECKS;
var init_pods3 = __esm({
  "src/kubernetes/validation/pods.ts"() {
    "use strict";
    init_json();
    init_quantity();
    init_faults();
    init_metadata();
    init_rules();
    CONTAINER_LISTS = ["containers", "initContainers"];
    PROBES = ["livenessProbe", "readinessProbe", "startupProbe"];
    RESOURCE_NAME = {
      fits: (name) => name.includes("/") ? QUALIFIED_NAME.fits(name) : /^(cpu|memory|ephemeral-storage|hugepages-.+)$/.test(name),
      remedy: "cpu, memory, ephemeral-storage, hugepages-SIZE, or a name with a domain"
    };
    VARIABLE_NAME = { fits: (name) => /^[ -<>-~]+$/.test(name), remedy: "printable ASCII without =" };
    RELATIVE_PATH = {
      fits: (path46) => !/^\/|(^|\/)\.\.(\/|$)/.test(path46),
      remedy: "a relative path without .."
    };
    OWN_FIELD = {
      fits: (path46) => /^(metadata\.(name|namespace|uid|(labels|annotations)\['.+'\])|spec\.(nodeName|host|serviceAccountName)|status\.(host|pod)IPs?)$/.test(
        path46
      ),
      remedy: "a field that a container can be told, such as metadata.name or status.podIP"
    };
    resources = (value, complain) => {
      const [requests, limits] = [asObject(value.requests), asObject(value.limits)];
      for (const bound of ["requests", "limits"]) checkKeys(value[bound], RESOURCE_NAME, [bound], complain);
      for (const [name, request] of Object.entries(requests)) {
        const [asked = 0n, most] = [quantityOf(request)?.nanos, quantityOf(limits[name])?.nanos];
        const isExclusive = /^hugepages-|\//.test(name) && !name.includes("kubernetes.io/");
        if (most !== void 0 && asked > most)
          complain(["requests", name], `is more than the limit of ${asText(limits[name])}. Lower it, or raise the limit.`);
        else if (isExclusive && asked !== most)
          complain(["requests", name], "needs a limit of the same amount. Give it one.");
      }
    };
    container2 = (value, complain) => {
      checkPresent(value, ["image"], complain);
      checkForm(value.name, DNS_LABEL, ["name"], complain);
      checkUnique(value, ["ports"], "name", complain);
      checkUnique(value, ["volumeMounts"], "mountPath", complain);
      for (const probe of ["livenessProbe", "startupProbe"])
        if (Number(asObject(value[probe]).successThreshold) > 1)
          complain([probe, "successThreshold"], "must be 1 here. Remove it.");
    };
    podSpec2 = (spec2, complain) => {
      checkUnique(spec2, CONTAINER_LISTS, "name", complain);
      checkUnique(spec2, ["volumes"], "name", complain);
      checkLabels(spec2.nodeSelector, ["nodeSelector"], complain);
      for (const key of ["serviceAccountName", "nodeName", "priorityClassName", "runtimeClassName"])
        checkForm(spec2[key], DNS_NAME, [key], complain);
      for (const key of ["hostname", "subdomain"]) checkForm(spec2[key], DNS_LABEL, [key], complain);
      if (spec2.dnsPolicy === "None") checkPresent(spec2, ["dnsConfig"], complain);
      if (spec2.ephemeralContainers) complain(["ephemeralContainers"], "can only be added to a running Pod. Remove them.");
      eachIn(spec2, "initContainers", complain, (each, complainOfIt) => {
        for (const key of each.restartPolicy === "Always" ? [] : [...PROBES, "lifecycle"])
          if (each[key]) complainOfIt([key], "is only for an init container with restartPolicy: Always. Remove it.");
      });
    };
    pod2 = (value, complainOfPod) => {
      const [spec2, complain] = [asObject(value.spec), under(complainOfPod, "spec")];
      checkMounts(spec2, complain);
      eachIn(spec2, "containers", complain, (each, complainOfContainer) => {
        if (asText(each.image) !== asText(each.image)?.trim())
          complainOfContainer(["image"], "has spaces around it. Remove them.");
        eachIn(each, "ports", complainOfContainer, ({ hostPort, containerPort }, complainOfPort) => {
          if (spec2.hostNetwork && containerPort && hostPort !== containerPort)
            complainOfPort(["hostPort"], "must be the containerPort on the host's network. Remove it.");
        });
      });
    };
    toleration = ({ key, operator, value, effect, tolerationSeconds }, complain) => {
      checkForm(key, QUALIFIED_NAME, ["key"], complain);
      checkForm(value, LABEL_VALUE2, ["value"], complain);
      if (!key && operator !== "Exists")
        complain(["operator"], "must be Exists when there is no key. Change it, or add a key.");
      if (value && operator === "Exists") complain(["value"], "cannot stand beside the operator Exists. Remove it.");
      if (tolerationSeconds !== void 0 && effect !== "NoExecute")
        complain(["tolerationSeconds"], "needs the effect NoExecute. Set that, or remove it.");
    };
    users = (context, complain) => {
      for (const key of ["runAsUser", "runAsGroup", "fsGroup"]) checkRange(context, key, [0, 2 ** 31 - 1], complain);
      if (context.privileged && context.allowPrivilegeEscalation === false)
        complain(["allowPrivilegeEscalation"], "cannot be false in a privileged container. Change one of the two.");
    };
    port = (action2, complain) => checkPort(action2, "port", complain);
    keyed = (selector2, complain) => {
      checkPresent(selector2, ["name"], complain);
      checkForm(selector2.name, DNS_NAME, ["name"], complain);
      checkForm(selector2.key, DATA_KEY, ["key"], complain);
    };
    mode = (...required) => (source, complain) => {
      checkPresent(source, required, complain);
      checkRange(source, "defaultMode", [0, 511], complain);
    };
    POD_CHECKS = {
      "core/v1.Pod": pod2,
      "core/v1.PodSpec": podSpec2,
      "core/v1.Container": container2,
      "core/v1.ResourceRequirements": resources,
      "core/v1.Toleration": toleration,
      "core/v1.SecurityContext": users,
      "core/v1.PodSecurityContext": users,
      "core/v1.NodeSelectorRequirement": checkRequirement("Gt", "Lt"),
      "core/v1.ContainerPort": (value, complain) => {
        checkForm(value.name, PORT_NAME, ["name"], complain);
        for (const key of ["containerPort", "hostPort"]) if (value[key]) checkPort(value, key, complain);
      },
      "core/v1.EnvVar": (variable, complain) => {
        checkForm(variable.name, VARIABLE_NAME, ["name"], complain);
        checkOneOf(variable, ["value", "valueFrom"], complain, true);
      },
      "core/v1.EnvVarSource": (source, complain) => {
        checkOneOf(source, ["fieldRef", "resourceFieldRef", "configMapKeyRef", "secretKeyRef", "fileKeyRef"], complain);
        checkForm(asObject(source.fieldRef).fieldPath, OWN_FIELD, ["fieldRef", "fieldPath"], complain);
      },
      "core/v1.EnvFromSource": (source, complain) => checkOneOf(source, ["configMapRef", "secretRef"], complain),
      "core/v1.ConfigMapEnvSource": keyed,
      "core/v1.SecretEnvSource": keyed,
      "core/v1.ConfigMapKeySelector": keyed,
      "core/v1.SecretKeySelector": keyed,
      "core/v1.Probe": (probe, complain) => {
        checkOneOf(probe, ["exec", "httpGet", "tcpSocket", "grpc"], complain);
        for (const key of ["initialDelaySeconds", "timeoutSeconds", "periodSeconds", "failureThreshold"])
          checkRange(probe, key, [0], complain);
      },
      "core/v1.LifecycleHandler": (handler, complain) => checkOneOf(handler, ["exec", "httpGet", "tcpSocket", "sleep"], complain),
      "core/v1.ExecAction": (action2, complain) => checkPresent(action2, ["command"], complain),
      "core/v1.HTTPGetAction": port,
      "core/v1.TCPSocketAction": port,
      "core/v1.VolumeMount": ({ subPath }, complain) => checkForm(subPath, RELATIVE_PATH, ["subPath"], complain),
      "core/v1.KeyToPath": ({ path: path46 }, complain) => checkForm(path46, RELATIVE_PATH, ["path"], complain),
      "core/v1.Volume": ({ name, ...sources }, complain) => {
        checkForm(name, DNS_LABEL, ["name"], complain);
        checkOneOf(sources, Object.keys(sources), complain, true);
      },
      "core/v1.SecretVolumeSource": mode("secretName"),
      "core/v1.ConfigMapVolumeSource": mode("name"),
      "core/v1.ProjectedVolumeSource": mode(),
      "core/v1.WeightedPodAffinityTerm": (term, complain) => void (term.weight && checkRange(term, "weight", [1, 100], complain))
    };
  }
});

// src/kubernetes/validation/workloads.ts
function checkTemplate(spec2, restartPolicies, complain) {
  const pod3 = asObject(valueAt(spec2, POD_SPEC));
  if (sizeOf(pod3.containers) === 0) return;
  const claims = asObjects(spec2.volumeClaimTemplates).map((claim2) => metadataOf(claim2).name);
  checkMounts(pod3, under(complain, ...POD_SPEC), claims);
  if (!restartPolicies.includes(asText(pod3.restartPolicy) ?? ""))
    complain(
      [...POD_SPEC, "restartPolicy"],
      `must be ${restartPolicies.join(" or ")} in this kind of workload. Set it so.`
    );
}
function checkReplicated(spec2, selector2, complain) {
  for (const key of ["replicas", "minReadySeconds", "revisionHistoryLimit"]) checkRange(spec2, key, [0], complain);
  checkTemplate(spec2, ["Always"], complain);
  const labels = asObject(valueAt(spec2, ["template", "metadata", "labels"]));
  const isWhole = selector2.matchExpressions?.every(({ operator, values }) => operator !== "In" || values?.length);
  if (isWhole && sizeOf(valueAt(spec2, [...POD_SPEC, "containers"])) > 0 && !selects(selector2, { labels, known: true }))
    complain(["selector"], "does not select the template's labels. Make the two agree.");
  if (valueAt(spec2, [...POD_SPEC, "activeDeadlineSeconds"]))
    complain([...POD_SPEC, "activeDeadlineSeconds"], "is only for Pods that end. Remove it.");
}
function isCronField(text3, [least, most]) {
  return text3.split(",").every((part2) => {
    const [range, from = "", to = ""] = /^(?:[*?]|(\d+|[a-z]{3})(?:-(\d+|[a-z]{3}))?)(?:\/0*[1-9]\d*)?$|^$/i.exec(part2) ?? [];
    const numbers = [from, to].filter((each) => /^\d/.test(each)).map(Number);
    return range !== void 0 && numbers.every((each) => each >= least && each <= most);
  });
}
var POD_SPEC, replicated, rollsOnly, PERCENTAGE, shares, CRON_FIELDS, SCHEDULE, autoscaler, WORKLOAD_CHECKS;
var init_workloads2 = __esm({
  "src/kubernetes/validation/workloads.ts"() {
    "use strict";
    init_field_path();
    init_json();
    init_resource();
    init_selector();
    init_faults();
    init_pods3();
    init_rules();
    POD_SPEC = ["template", "spec"];
    replicated = (spec2, complain) => {
      if (spec2.selector && sizeOf(spec2.selector) === 0) complain(["selector"], "is empty. Give it the template's labels.");
      checkReplicated(spec2, asSelector(spec2.selector), complain);
    };
    rollsOnly = ({ type, rollingUpdate }, complain) => {
      if (rollingUpdate && (type === "Recreate" || type === "OnDelete"))
        complain(["rollingUpdate"], `cannot stand beside the type ${type}. Remove it.`);
    };
    PERCENTAGE = { fits: (text3) => /^\d+%$/.test(text3), remedy: "a number without quotes, or a percentage" };
    shares = (value, complain) => {
      for (const key of ["maxUnavailable", "maxSurge", "minAvailable"]) checkForm(value[key], PERCENTAGE, [key], complain);
      if ([value.maxUnavailable, value.maxSurge].every((each) => each === 0 || each === "0%"))
        complain(["maxUnavailable"], "cannot be 0 while maxSurge is 0 too. Raise one of them.");
    };
    CRON_FIELDS = [
      [0, 59],
      [0, 23],
      [1, 31],
      [1, 12],
      [0, 6]
    ];
    SCHEDULE = {
      fits(text3) {
        const fields = text3.trim().split(/\s+/);
        if (text3.startsWith("@")) return /^@(yearly|annually|monthly|weekly|daily|midnight|hourly|every .+)$/.test(text3);
        return fields.length === 5 && CRON_FIELDS.every((range, index) => isCronField(fields[index] ?? "", range));
      },
      remedy: "minute, hour, day, month and weekday, as in 0 3 * * 1"
    };
    autoscaler = (spec2, complain) => {
      if (spec2.maxReplicas) checkRange(spec2, "maxReplicas", [Number(spec2.minReplicas)], complain);
    };
    WORKLOAD_CHECKS = {
      "apps/v1.DeploymentSpec": replicated,
      "apps/v1.ReplicaSetSpec": replicated,
      "apps/v1.DaemonSetSpec": replicated,
      "apps/v1.StatefulSetSpec": (spec2, complain) => {
        replicated(spec2, complain);
        checkForm(spec2.serviceName, DNS_LABEL, ["serviceName"], complain);
      },
      "core/v1.ReplicationController": (value, complainOfIt) => {
        const [spec2, complain] = [asObject(value.spec), under(complainOfIt, "spec")];
        checkPresent(spec2, [spec2.template ? "selector" : "template"], complain);
        checkLabels(spec2.selector, ["selector"], complain);
        checkReplicated(spec2, asSelector({ matchLabels: spec2.selector }), complain);
      },
      "apps/v1.DeploymentStrategy": rollsOnly,
      "apps/v1.StatefulSetUpdateStrategy": rollsOnly,
      "apps/v1.RollingUpdateDeployment": shares,
      "apps/v1.RollingUpdateDaemonSet": shares,
      "batch/v1.JobSpec": (spec2, complain) => {
        checkTemplate(spec2, spec2.podFailurePolicy ? ["Never"] : ["OnFailure", "Never"], complain);
        for (const key of ["parallelism", "completions", "backoffLimit", "ttlSecondsAfterFinished"])
          checkRange(spec2, key, [0], complain);
        if (sizeOf(spec2.selector) > 0 && !spec2.manualSelector)
          complain(["selector"], "is for the cluster to make. Remove it, or set manualSelector: true.");
      },
      "batch/v1.CronJobSpec": ({ schedule }, complain) => checkForm(schedule, SCHEDULE, ["schedule"], complain),
      "policy/v1.PodDisruptionBudgetSpec": (spec2, complain) => {
        checkOneOf(spec2, ["minAvailable", "maxUnavailable"], complain, true);
        shares(spec2, complain);
      },
      "autoscaling/v1.HorizontalPodAutoscalerSpec": autoscaler,
      "autoscaling/v2.HorizontalPodAutoscalerSpec": autoscaler
    };
  }
});

// src/kubernetes/validation/index.ts
var RBAC2, SECRET_KEYS, secret2, binding, storage, CHECKS;
var init_validation = __esm({
  "src/kubernetes/validation/index.ts"() {
    "use strict";
    init_json();
    init_schema_faults();
    init_faults();
    init_metadata();
    init_networking();
    init_pods3();
    init_rules();
    init_workloads2();
    RBAC2 = "rbac.authorization.k8s.io";
    SECRET_KEYS = /* @__PURE__ */ new Map([
      ["kubernetes.io/tls", ["tls.crt", "tls.key"]],
      ["kubernetes.io/dockerconfigjson", [".dockerconfigjson"]],
      ["kubernetes.io/dockercfg", [".dockercfg"]],
      ["kubernetes.io/ssh-auth", ["ssh-privatekey"]]
    ]);
    secret2 = ({ type, data: data2 }, complain) => {
      checkKeys(data2, DATA_KEY, ["data"], complain);
      for (const key of SECRET_KEYS.get(asText(type) ?? "") ?? [])
        if (asObject(data2)[key] === void 0) complain(["data", key], complaints.missing());
    };
    binding = (isClusterWide) => (value, complain) => {
      const { kind, apiGroup } = asObject(value.roleRef);
      checkChoice(kind, isClusterWide ? ["ClusterRole"] : ["Role", "ClusterRole"], ["roleRef", "kind"], complain);
      checkChoice(apiGroup, [RBAC2], ["roleRef", "apiGroup"], complain);
      eachIn(value, "subjects", complain, (each, complainOfIt) => {
        const isAccount = each.kind === "ServiceAccount";
        checkChoice(each.kind, ["ServiceAccount", "User", "Group"], ["kind"], complainOfIt);
        checkChoice(each.apiGroup, [isAccount ? "" : RBAC2], ["apiGroup"], complainOfIt);
        if (isAccount) checkForm(each.name, DNS_NAME, ["name"], complainOfIt);
        if (isAccount && isClusterWide) checkPresent(each, ["namespace"], complainOfIt);
      });
    };
    storage = (...amounts) => (value, complainOfIt) => {
      const [spec2, complain] = [asObject(value.spec), under(complainOfIt, "spec")];
      checkPresent(spec2, ["accessModes"], complain);
      checkPresent(
        amounts.reduce((parent, key) => asObject(parent[key]), spec2),
        ["storage"],
        under(complain, ...amounts)
      );
      checkForm(spec2.storageClassName, DNS_NAME, ["storageClassName"], complain);
    };
    CHECKS = {
      ...METADATA_CHECKS,
      ...POD_CHECKS,
      ...WORKLOAD_CHECKS,
      ...NETWORKING_CHECKS,
      "core/v1.Secret": secret2,
      "core/v1.ConfigMap": (value, complain) => ["data", "binaryData"].forEach((key) => checkKeys(value[key], DATA_KEY, [key], complain)),
      "core/v1.PersistentVolumeClaim": storage("resources", "requests"),
      "core/v1.PersistentVolume": storage("capacity"),
      "rbac/v1.RoleBinding": binding(false),
      "rbac/v1.ClusterRoleBinding": binding(true),
      "rbac/v1.PolicyRule": (rule, complain) => {
        if (sizeOf(rule.nonResourceURLs) === 0) checkPresent(rule, ["apiGroups", "resources"], complain);
      },
      "rbac/v1.Role": (role, complain) => eachIn(role, "rules", complain, ({ nonResourceURLs }, complainOfRule) => {
        if (nonResourceURLs) complainOfRule(["nonResourceURLs"], "are only for a ClusterRole. Remove them.");
      })
    };
  }
});

// src/kubernetes/validation/unenforced.ts
var UNENFORCED, isEnforced;
var init_unenforced = __esm({
  "src/kubernetes/validation/unenforced.ts"() {
    "use strict";
    UNENFORCED = {
      required: {
        "admissionregistration/v1.MutatingWebhook": "clientConfig",
        "admissionregistration/v1.ValidatingWebhook": "clientConfig",
        "apiextensions/v1.CustomResourceDefinitionVersion": "served storage",
        "apiextensions/v1.ServiceReference": "name namespace",
        "apiextensions/v1.WebhookConversion": "conversionReviewVersions",
        "apps/v1.ControllerRevision": "revision",
        "batch/v1.PodFailurePolicy": "rules",
        "core/v1.ClusterTrustBundleProjection": "path",
        "core/v1.ConfigMapNodeConfigSource": "kubeletConfigKey name namespace",
        "core/v1.Event": "involvedObject metadata",
        "core/v1.HTTPHeader": "value",
        "core/v1.ISCSIPersistentVolumeSource": "lun",
        "core/v1.ISCSIVolumeSource": "lun",
        "core/v1.LimitRangeSpec": "limits",
        "core/v1.PodCertificateProjection": "keyType signerName",
        "core/v1.PreferredSchedulingTerm": "preference",
        "core/v1.ScaleIOPersistentVolumeSource": "secretRef",
        "core/v1.ScaleIOVolumeSource": "secretRef",
        "core/v1.SleepAction": "seconds",
        "core/v1.Sysctl": "value",
        "core/v1.TypedLocalObjectReference": "kind name",
        "discovery/v1.ForZone": "name",
        "events/v1.EventSeries": "count",
        "flowcontrol/v1.GroupSubject": "name",
        "flowcontrol/v1.ServiceAccountSubject": "name namespace",
        "flowcontrol/v1.UserSubject": "name",
        "networking/v1.HTTPIngressPath": "backend",
        "resource/v1.CapacityRequestPolicyRange": "min",
        "resource/v1.Counter": "value",
        "resource/v1.DeviceCapacity": "value",
        "resource/v1.DeviceClass": "spec",
        "resource/v1.DeviceSubRequest": "deviceClassName name",
        "resource/v1.ResourceClaim": "spec",
        "resource/v1.ResourceClaimTemplate": "spec",
        "resource/v1.ResourceClaimTemplateSpec": "spec",
        "resource/v1.ResourcePool": "generation",
        "storage/v1.CSIDriver": "spec",
        "storage/v1.CSINode": "spec",
        "storage/v1.CSINodeSpec": "drivers",
        "storage/v1.TokenRequest": "audience",
        "storage/v1.VolumeAttachmentSpec": "source"
      },
      enum: {
        "core/v1.Lifecycle": "stopSignal",
        "resource/v1.DeviceSubRequest": "allocationMode"
      }
    };
    isEnforced = (mark, type, key) => !/alpha|beta/.test(type) && !UNENFORCED[mark][type]?.split(" ").includes(key);
  }
});

// src/kubernetes/go-types.ts
function makeDecoder(type) {
  if (type === "any") return (value) => value;
  if (type === "resources") return mapDecoder("resource");
  if (type.startsWith("[]")) return listDecoder(type.slice(2));
  if (type.startsWith("{}")) return mapDecoder(type.slice(2));
  if (type.startsWith("?")) return (value) => isObject(value) ? decode(type.slice(1), value) : value;
  const scalar = SCALARS[type];
  if (!scalar) return structDecoder(type);
  return (value, faults) => {
    const decoded2 = value === null ? scalar.zero : scalar.read(value);
    return decoded2 === void 0 ? mistyped(value, scalar.name, faults) : decoded2;
  };
}
function mistyped(value, wanted, faults) {
  faults?.shape(faults.isSecret ? `must be ${wanted}. Change its value.` : complaints.type(value, wanted));
  return value;
}
function below(step, decoder, value, faults) {
  faults?.path.push(step);
  const decoded2 = decoder(value, faults);
  faults?.path.pop();
  return decoded2;
}
function listDecoder(itemType) {
  return (value, faults) => {
    if (!Array.isArray(value)) return value === null ? null : mistyped(value, "a list", faults);
    const decoder = decoderOf(itemType);
    return value.map((item, index) => below(index, decoder, item, faults));
  };
}
function mapDecoder(valueType) {
  return (value, faults) => {
    if (!isObject(value)) return value === null ? null : mistyped(value, "a mapping", faults);
    const [decoder, decoded2] = [decoderOf(valueType), {}];
    for (const key of Object.keys(value)) setKey(decoded2, key, below(key, decoder, value[key] ?? null, faults));
    return decoded2;
  };
}
function structDecoder(type) {
  const all = [...fieldsOf(type)].map(([key, field]) => new Slot(type, key, field));
  const slots = new Map(all.map((slot) => [slot.key, slot]));
  const always2 = all.filter(({ field }) => field.always);
  const marked = all.filter(({ isRequired, allowed }) => isRequired || allowed);
  const [setDefaults, check3] = [DEFAULTS[type], CHECKS[type]];
  return (value, faults) => {
    if (value !== null && !isObject(value)) return mistyped(value, "a mapping", faults);
    const written = value ?? {};
    const decoded2 = {};
    for (const key of Object.keys(written)) {
      const slot = slots.get(key);
      const child = written[key];
      if (!slot) faults?.shape(complaints.unknownField(key, [...slots.keys()]), [key]);
      if (!slot || child === null || child === void 0) continue;
      const result = slot.decode(child, faults);
      if (slot.field.always || !slot.isEmpty(result)) decoded2[key] = result;
    }
    for (const slot of always2)
      if (decoded2[slot.key] === void 0) decoded2[slot.key] = slot.field.pointer ? null : slot.decode(null, faults);
    setDefaults?.(decoded2);
    if (!faults?.checksValues) return decoded2;
    for (const slot of marked) slot.check(written[slot.key], decoded2[slot.key], faults);
    check3?.(decoded2, faults.value);
    return decoded2;
  };
}
var decoders, decode, decoderOf, Slot;
var init_go_types = __esm({
  "src/kubernetes/go-types.ts"() {
    "use strict";
    init_collections();
    init_json();
    init_schema_faults();
    init_defaults();
    init_scalars2();
    init_tables();
    init_validation();
    init_unenforced();
    decoders = /* @__PURE__ */ new Map();
    decode = (type, value, faults) => decoderOf(type)(value, faults);
    decoderOf = (type) => remember(decoders, type, () => makeDecoder(type));
    Slot = class {
      constructor(holder, key, field) {
        this.key = key;
        this.field = field;
        this.isStruct = /^\w+\//.test(field.type);
        this.isRequired = Boolean(field.required) && isEnforced("required", holder, key);
        this.allowed = field.enum && isEnforced("enum", holder, key) ? field.enum : void 0;
      }
      key;
      field;
      isStruct;
      isRequired;
      allowed;
      decoder;
      /** Whether Go's `omitempty` leaves the value out. */
      isEmpty(value) {
        if (value === void 0 || value === null) return true;
        if (this.isStruct || this.field.pointer || this.field.type === "any") return false;
        return isCollection(value) ? sizeOf(value) === 0 : !value;
      }
      decode(value, faults) {
        const { key } = this;
        this.decoder ??= decoderOf(this.field.type);
        if (!faults?.checksValues || !this.isStruct) return below(key, this.decoder, value, faults);
        const isMissing = value === null && this.isRequired;
        faults.checksValues = !(isMissing || key === "status" || key === "metadata" && faults.path.length > 0);
        const decoded2 = below(key, this.decoder, value, faults);
        faults.checksValues = true;
        return decoded2;
      }
      check(written, decoded2, faults) {
        const { key, allowed } = this;
        if (this.isRequired && this.isEmpty(this.isStruct ? written : decoded2)) faults.value([key], complaints.missing());
        if (!allowed || !decoded2) return;
        const checkOne = (each, path46) => {
          if (each && !allowed.includes(each)) faults.value(path46, complaints.notAllowed(each, allowed));
        };
        if (Array.isArray(decoded2)) decoded2.forEach((each, index) => checkOne(each, [key, index]));
        else checkOne(decoded2, [key]);
      }
    };
  }
});

// src/kubernetes/custom-resource.ts
function decodeCustom(object, schema, faults) {
  const { apiVersion, kind, metadata = null, ...rest } = object;
  faults?.path.push("metadata");
  const own = { apiVersion, kind, metadata: decode(META, metadata, faults) };
  faults?.path.pop();
  if (!schema) return { ...own, ...copyOf(rest) };
  const decoded2 = { ...own, ...fieldsOf2(rest, schema, [], faults) };
  check(decoded2, schema, [], faults);
  return decoded2;
}
function walk(value, schema, path46, faults, keepsUnknown = false) {
  let result = value;
  if (Array.isArray(value) && isObject(schema.items)) {
    const [items, keeps] = [schema.items, keepsUnknown || schema[KEEPS_UNKNOWN] === true];
    result = value.map((item, index) => walk(item ?? orDefault(items), items, [...path46, index], faults, keeps));
  } else if (isObject(value) && (schema.type ?? "object") === "object") {
    result = fieldsOf2(value, schema, path46, faults, keepsUnknown);
  }
  if (result !== null || !schema.nullable) check(result, schema, path46, faults);
  return result;
}
function fieldsOf2(value, schema, path46, faults, keepsUnknown = false) {
  const [properties, decoded2] = [asObject(schema.properties), {}];
  const isOpen = keepsUnknown || schema[KEEPS_UNKNOWN] === true || schema.additionalProperties === true;
  for (const key of /* @__PURE__ */ new Set([...Object.keys(value), ...Object.keys(properties)])) {
    const [written, child] = [childOf(value, key), childOf(properties, key) ?? schema.additionalProperties];
    const isOwn = (path46.length === 0 || schema["x-kubernetes-embedded-resource"] === true) && OWN_KEYS.includes(key);
    if (isObject(child) && !isOwn) {
      const given = written === null && child.nullable ? null : written ?? child.default;
      const own = path46.length === 0 && key === "status" ? void 0 : faults;
      if (given !== void 0) setKey(decoded2, key, walk(given, child, [...path46, key], own));
    } else if (written !== void 0 && (isOpen || isOwn)) setKey(decoded2, key, copyOf(written));
    else if (written !== void 0)
      faults?.shape(complaints.unknownField(key, Object.keys(properties)), [...path46, key]);
  }
  return decoded2;
}
function rulesOf(node) {
  const rules = Object.fromEntries(RULES.map((key) => [key, node[key]]));
  rules.type = node["x-kubernetes-int-or-string"] ? ["integer", "string"] : node.type || void 0;
  rules[node.exclusiveMinimum ? "exclusiveMinimum" : "minimum"] = node.minimum;
  rules[node.exclusiveMaximum ? "exclusiveMaximum" : "maximum"] = node.maximum;
  if (node["x-kubernetes-int-or-string"]) rules.anyOf = void 0;
  const text3 = JSON.stringify(rules);
  return remember(rulesByText, text3, () => JSON.parse(text3));
}
function check(value, node, path46, faults) {
  if (!faults) return;
  try {
    for (const fault2 of validate(
      remember(rulesByNode, node, () => rulesOf(node)),
      value
    ))
      faults.value([...path46, ...fault2.path], fault2.complaint);
  } catch {
  }
  const listType = node["x-kubernetes-list-type"];
  if (listType !== "set" && listType !== "map") return;
  const keys = asTexts(node["x-kubernetes-list-map-keys"]);
  const seen = /* @__PURE__ */ new Set();
  for (const [index, item] of asList(value).entries()) {
    const identity = JSON.stringify(listType === "set" ? item : keys.map((key) => childOf(item, key)));
    if (seen.has(identity)) faults.value([...path46, index], "is there twice. Keep one.");
    seen.add(identity);
  }
}
var META, KEEPS_UNKNOWN, OWN_KEYS, orDefault, RULES, rulesByNode, rulesByText;
var init_custom_resource = __esm({
  "src/kubernetes/custom-resource.ts"() {
    "use strict";
    init_collections();
    init_field_path();
    init_json();
    init_schema_faults();
    init_schema();
    init_go_types();
    META = "meta/v1.ObjectMeta";
    KEEPS_UNKNOWN = "x-kubernetes-preserve-unknown-fields";
    OWN_KEYS = ["apiVersion", "kind", "metadata"];
    orDefault = (schema) => schema.nullable ? null : schema.default ?? null;
    RULES = [
      "enum",
      "required",
      "pattern",
      "multipleOf",
      "allOf",
      "anyOf",
      "oneOf",
      "not",
      "minLength",
      "maxLength",
      "minItems",
      "maxItems",
      "minProperties",
      "maxProperties"
    ];
    rulesByNode = /* @__PURE__ */ new WeakMap();
    rulesByText = /* @__PURE__ */ new Map();
  }
});

// src/kubernetes/decoding.ts
function movesIn(object) {
  if (object.kind === "Secret")
    return Object.keys(asObject(object.stringData)).map((key) => [
      ["data", key],
      ["stringData", key]
    ]);
  return POD_SPECS.flatMap((path46) => {
    const spec2 = path46.reduce((parent, step) => asObject(parent[step]), asObject(object));
    const [written, other] = spec2.serviceAccountName ? ["serviceAccountName", "serviceAccount"] : ["serviceAccount", "serviceAccountName"];
    return spec2[written] ? [
      [
        [...path46, other],
        [...path46, written]
      ]
    ] : [];
  });
}
function decoded(way, { type, definition }, faults) {
  const object = type ? decode(type, way.object, faults) : decodeCustom(way.object, definition?.schema, faults);
  const author = definition ? { by: `The CRD of ${way.object.kind}` } : API_SERVER;
  return derive(way, object, author, movesIn(way.object));
}
function validated(way, kind) {
  const faults = new Faults(way.object.kind === "Secret");
  const result = decoded(way, kind, faults);
  if (kind.type ?? kind.definition) checkMetadata(result.object, faults.value);
  else
    checkLabelsAndAnnotations(
      asObject(result.object.metadata),
      (path46, complaint) => faults.value(["metadata", ...path46], complaint)
    );
  return { way: result, faults: faults.all() };
}
var API_SERVER, POD_SPECS;
var init_decoding = __esm({
  "src/kubernetes/decoding.ts"() {
    "use strict";
    init_json();
    init_way();
    init_custom_resource();
    init_go_types();
    init_faults();
    init_metadata();
    API_SERVER = { by: "The API server" };
    POD_SPECS = [
      ["spec"],
      ["spec", "template", "spec"],
      ["spec", "jobTemplate", "spec", "template", "spec"]
    ];
  }
});

// src/kubernetes/plugins.ts
function applyRange(pod3, range) {
  const items = asObjects(specOf(range).limits).filter(({ type }) => type === "Container");
  const notes = [];
  for (const [list2, title] of Object.entries({ containers: "container", initContainers: "init container" })) {
    for (const container3 of asObjects(specOf(pod3)[list2])) {
      const resources2 = ensureObject(container3, "resources");
      for (const [bound, key] of Object.entries({ request: "defaultRequest", limit: "default" })) {
        const defaults = items.reduce((all, item) => ({ ...all, ...asObject(item[key]) }), {});
        const own = asObject(resources2[`${bound}s`]);
        const added = Object.keys(defaults).filter((name) => own[name] === void 0);
        if (added.length === 0) continue;
        resources2[`${bound}s`] = { ...defaults, ...own };
        notes.push(`${added.sort().join(", ")} ${bound} for ${title} ${asText(container3.name)}`);
      }
    }
  }
  if (notes.length > 0)
    ensureObject(metadataOf(pod3), "annotations")["kubernetes.io/limit-ranger"] = `LimitRanger plugin set: ${notes.join("; ")}`;
}
function mountToken(spec2) {
  const existing = asObjects(spec2.volumes).find(({ name: name2 }) => asText(name2)?.startsWith(TOKEN_VOLUME));
  const name = existing?.name ?? TOKEN_VOLUME + RANDOM_SUFFIX;
  const lacking = containersOf(spec2).filter(
    (each) => !asObjects(each.volumeMounts).some(({ mountPath }) => mountPath === TOKEN_PATH)
  );
  for (const container3 of lacking) append(container3, "volumeMounts", { name, readOnly: true, mountPath: TOKEN_PATH });
  if (!existing && lacking.length > 0)
    append(spec2, "volumes", { name, projected: { sources: TOKEN_SOURCES, defaultMode: 420 } });
}
function toleratesAllOf(wide, narrow) {
  const isAnyValue = wide.operator === "Exists";
  const lastsAsLong = Number(narrow.tolerationSeconds ?? Infinity) <= Number(wide.tolerationSeconds ?? Infinity);
  return (wide.key === narrow.key || !wide.key && isAnyValue) && (wide.effect === narrow.effect || !wide.effect) && (wide.effect !== "NoExecute" || lastsAsLong) && (isAnyValue || narrow.operator === "Equal" && narrow.value === wide.value);
}
function withPlugins(start, operation, lookUp) {
  const plugins = (operation === "CREATE" ? ON_CREATE : ON_UPDATE).get(`${groupOf(start.object)}/${start.object.kind}`);
  return (plugins ?? []).reduce((way, plugin) => plugin(way, lookUp), start);
}
var import_node_util7, specOf, annotationsOf, plugIn, limitRanger, TOKEN_PATH, TOKEN_VOLUME, TOKEN_SOURCES, ACCOUNT_SETTINGS, serviceAccount, SYSTEM_PRIORITIES, GLOBAL_DEFAULT, priority, NODE_FAILURES, defaultTolerationSeconds, runtimeClass, IS_DEFAULT, defaultClass, protection, taintNodesByCondition, ON_CREATE, ON_UPDATE;
var init_plugins = __esm({
  "src/kubernetes/plugins.ts"() {
    "use strict";
    import_node_util7 = require("node:util");
    init_collections();
    init_field_path();
    init_json();
    init_resource();
    init_way();
    init_pod();
    init_stand_ins();
    specOf = (object) => asObject(object.spec);
    annotationsOf = (object) => asObject(metadataOf(object).annotations);
    plugIn = (name, advice) => ({ by: `The ${name} admission plug-in`, advice });
    limitRanger = (start, lookUp) => lookUp({ kind: "LimitRange", namespace: namespaceOf(start.object) }).reduce(
      (way, range) => edited(way, { by: `The LimitRange ${nameOf(range)}` }, (pod3) => applyRange(pod3, range)),
      start
    );
    TOKEN_PATH = "/var/run/secrets/kubernetes.io/serviceaccount";
    TOKEN_VOLUME = "kube-api-access-";
    TOKEN_SOURCES = [
      { serviceAccountToken: { expirationSeconds: 3607, path: "token" } },
      { configMap: { name: "kube-root-ca.crt", items: [{ key: "ca.crt", path: "ca.crt" }] } },
      { downwardAPI: { items: [{ path: "namespace", fieldRef: { apiVersion: "v1", fieldPath: "metadata.namespace" } }] } }
    ];
    ACCOUNT_SETTINGS = /automountServiceAccountToken|imagePullSecrets/;
    serviceAccount = (start, lookUp) => {
      const { serviceAccountName, imagePullSecrets, automountServiceAccountToken } = specOf(start.object);
      if (annotationsOf(start.object)["kubernetes.io/config.mirror"] !== void 0) return start;
      const name = asText(serviceAccountName) ?? "default";
      const [account] = lookUp({
        kind: "ServiceAccount",
        namespace: namespaceOf(start.object),
        name,
        mark: ACCOUNT_SETTINGS
      });
      const secrets = !imagePullSecrets && account?.imagePullSecrets ? { imagePullSecrets: account.imagePullSecrets } : {};
      const named2 = withSpec(start, plugIn("ServiceAccount"), {
        serviceAccountName: name,
        serviceAccount: name,
        ...secrets
      });
      if ((automountServiceAccountToken ?? account?.automountServiceAccountToken) === false) return named2;
      const advice = "That is the API token: automountServiceAccountToken: false, on the Pod or its ServiceAccount, leaves it out.";
      return edited(named2, plugIn("ServiceAccount", advice), (pod3) => mountToken(specOf(pod3)));
    };
    SYSTEM_PRIORITIES = /* @__PURE__ */ new Map([
      ["system-cluster-critical", 2e9],
      ["system-node-critical", 2000001e3]
    ]);
    GLOBAL_DEFAULT = /globalDefault["']?\s*:(?!\s*false)/;
    priority = (way, lookUp) => {
      const spec2 = specOf(way.object);
      const name = asText(spec2.priorityClassName);
      const candidates = () => name ? lookUp({ kind: "PriorityClass", name }) : lookUp({ kind: "PriorityClass", mark: GLOBAL_DEFAULT }).filter(({ globalDefault }) => globalDefault);
      const system = SYSTEM_PRIORITIES.get(name ?? "");
      const [chosen] = system ? [] : sortBy(candidates(), ({ value }) => [Number(value)]);
      return withSpec(way, plugIn("Priority"), {
        ...chosen && { priorityClassName: nameOf(chosen) },
        priority: spec2.priority ?? system ?? chosen?.value ?? 0,
        preemptionPolicy: spec2.preemptionPolicy ?? chosen?.preemptionPolicy ?? "PreemptLowerPriority"
      });
    };
    NODE_FAILURES = ["not-ready", "unreachable"].map((name) => ({
      key: `node.kubernetes.io/${name}`,
      operator: "Exists",
      effect: "NoExecute",
      tolerationSeconds: 300
    }));
    defaultTolerationSeconds = (way) => {
      const own = asObjects(specOf(way.object).tolerations);
      const added = NODE_FAILURES.filter(
        (each) => !own.some(({ key, effect }) => (key ?? each.key) === each.key && (effect ?? each.effect) === each.effect)
      );
      return withSpec(way, plugIn("DefaultTolerationSeconds"), { tolerations: [...own, ...added] });
    };
    runtimeClass = (way, lookUp) => {
      const name = asText(specOf(way.object).runtimeClassName);
      const [runtime] = name ? lookUp({ kind: "RuntimeClass", name }) : [];
      if (!runtime) return way;
      return edited(way, { by: `The RuntimeClass ${name}` }, (pod3) => {
        const [spec2, { nodeSelector, tolerations }] = [specOf(pod3), asObject(runtime.scheduling)];
        const overhead = valueAt(runtime, ["overhead", "podFixed"]);
        if (overhead) spec2.overhead = overhead;
        if (nodeSelector) spec2.nodeSelector = { ...asObject(spec2.nodeSelector), ...asObject(nodeSelector) };
        if (!runtime.scheduling) return;
        const all = [...asObjects(spec2.tolerations), ...asObjects(tolerations)];
        spec2.tolerations = all.filter(
          (each, index) => !all.some((other, at) => (0, import_node_util7.isDeepStrictEqual)(other, each) ? at < index : toleratesAllOf(other, each))
        );
      });
    };
    IS_DEFAULT = /(storage|ingress)class\.(beta\.)?kubernetes\.io\/is-default-class/;
    defaultClass = (kind, field, olderAnnotation) => (way, lookUp) => {
      if ((specOf(way.object)[field] ?? annotationsOf(way.object)[olderAnnotation]) !== void 0) return way;
      const [name] = lookUp({ kind, mark: IS_DEFAULT }).filter(
        (each) => Object.entries(annotationsOf(each)).some(([key, value]) => IS_DEFAULT.test(key) && value === "true")
      ).map(nameOf).sort();
      return name ? withSpec(way, plugIn(`Default${kind}`), { [field]: name }) : way;
    };
    protection = (prefix) => (way) => edited(way, plugIn("StorageObjectInUseProtection"), (object) => {
      const finalizer = `kubernetes.io/${prefix}-protection`;
      if (!asTexts(metadataOf(object).finalizers).includes(finalizer))
        append(metadataOf(object), "finalizers", finalizer);
    });
    taintNodesByCondition = (way) => edited(way, plugIn("TaintNodesByCondition"), (node) => {
      const taint = { key: "node.kubernetes.io/not-ready", effect: "NoSchedule" };
      if (!asObjects(specOf(node).taints).some(({ key, effect }) => key === taint.key && effect === taint.effect))
        append(specOf(node), "taints", taint);
    });
    ON_CREATE = /* @__PURE__ */ new Map([
      ["/Pod", [limitRanger, serviceAccount, priority, defaultTolerationSeconds, runtimeClass]],
      [
        "/PersistentVolumeClaim",
        [defaultClass("StorageClass", "storageClassName", "volume.beta.kubernetes.io/storage-class"), protection("pvc")]
      ],
      ["/PersistentVolume", [protection("pv")]],
      ["/Node", [taintNodesByCondition]],
      ["storage.k8s.io/VolumeAttributesClass", [protection("vac")]],
      ["networking.k8s.io/Ingress", [defaultClass("IngressClass", "ingressClassName", "kubernetes.io/ingress.class")]]
    ]);
    ON_UPDATE = /* @__PURE__ */ new Map([["/Pod", [defaultTolerationSeconds]]]);
  }
});

// src/kubernetes/new-pod.ts
function keepsItsSpec(pod3) {
  const { affinity, topologySpreadConstraints } = asObject(pod3.spec);
  return !(affinity ?? topologySpreadConstraints ?? metadataOf(pod3).annotations);
}
function prepareNewPod(pod3) {
  const [spec2, { labels, annotations, creationTimestamp }] = [asObject(pod3.spec), metadataOf(pod3)];
  const conditions = spec2.schedulingGates ? { conditions: [{ ...GATED, lastTransitionTime: creationTimestamp }] } : {};
  pod3.status = { phase: "Pending", qosClass: qosClassOf(spec2), ...conditions };
  for (const term of [...affinityTermsOf(spec2), ...asObjects(spec2.topologySpreadConstraints)])
    selectByKeys(term, asObject(labels));
  return annotations && asObject(spec2.os).name !== "windows" ? copyAppArmorAnnotations(spec2, asObject(annotations)) : [];
}
function affinityTermsOf({ affinity }) {
  const { podAffinity, podAntiAffinity } = asObject(affinity);
  return [asObject(podAffinity), asObject(podAntiAffinity)].flatMap((each) => [
    ...asObjects(each.requiredDuringSchedulingIgnoredDuringExecution),
    ...asObjects(each.preferredDuringSchedulingIgnoredDuringExecution).map((term) => asObject(term.podAffinityTerm))
  ]);
}
function selectByKeys(term, labels) {
  if (!isObject(term.labelSelector)) return;
  for (const [field, operator] of Object.entries({ matchLabelKeys: "In", mismatchLabelKeys: "NotIn" })) {
    for (const key of asTexts(term[field])) {
      const value = childOf(labels, key);
      if (value !== void 0) append(term.labelSelector, "matchExpressions", { key, operator, values: [value] });
    }
  }
}
function appArmorProfileOf(annotation = "") {
  if (/^localhost\/./.test(annotation))
    return { type: "Localhost", localhostProfile: annotation.slice("localhost/".length) };
  if (annotation === "runtime/default") return { type: "RuntimeDefault" };
  return annotation === "unconfined" ? { type: "Unconfined" } : void 0;
}
function copyAppArmorAnnotations(spec2, annotations) {
  return ["containers", "initContainers"].flatMap(
    (list2) => asObjects(spec2[list2]).flatMap((container3, index) => {
      const key = `container.apparmor.security.beta.kubernetes.io/${asText(container3.name)}`;
      const profile = appArmorProfileOf(asText(annotations[key]));
      const isSet = asObject(container3.securityContext).appArmorProfile;
      if (!profile || isSet || (0, import_node_util8.isDeepStrictEqual)(profile, asObject(spec2.securityContext).appArmorProfile)) return [];
      ensureObject(container3, "securityContext").appArmorProfile = profile;
      return [
        [
          ["spec", list2, index, "securityContext", "appArmorProfile"],
          ["metadata", "annotations", key]
        ]
      ];
    })
  );
}
var import_node_util8, GATED;
var init_new_pod = __esm({
  "src/kubernetes/new-pod.ts"() {
    "use strict";
    import_node_util8 = require("node:util");
    init_field_path();
    init_json();
    init_resource();
    init_pod();
    GATED = {
      type: "PodScheduled",
      status: "False",
      reason: "SchedulingGated",
      message: "Scheduling is blocked due to non-empty scheduling gates",
      lastProbeTime: null
    };
  }
});

// src/kubernetes/storing.ts
function created(way, kind, user) {
  const named2 = withName(way);
  const prepare = kind.type ? PREPARE[`${groupOf(way.object)}/${way.object.kind}`] : void 0;
  const isPlain = !prepare || prepare === prepareNewPod && keepsItsSpec(way.object);
  const object = isPlain ? { ...named2.object } : copyOf(named2.object);
  const { resourceVersion, selfLink, deletionTimestamp, deletionGracePeriodSeconds, managedFields, ...metadata } = metadataOf(object);
  object.metadata = Object.assign(metadata, { uid: uidOf(object), creationTimestamp: CREATION_TIME });
  if (!kind.type || COUNTS_GENERATIONS.test(kind.type)) metadata.generation = 1;
  const status = fieldsOf(kind.type).get("status");
  if (status && object.kind !== "Node") object.status = withoutPhase(decode(status.type, null));
  if (kind.definition?.hasStatus) delete object.status;
  return derive(named2, object, API_SERVER, prepare?.(object, { way, user }) ?? []);
}
function withName(way) {
  const metadata = metadataOf(way.object);
  const prefix = asText(metadata.generateName);
  if (metadata.name || !prefix) return way;
  const object = { ...way.object, metadata: { ...metadata, name: generatedName(prefix) } };
  return derive(way, object, API_SERVER, [
    [
      ["metadata", "name"],
      ["metadata", "generateName"]
    ]
  ]);
}
function job3(object, { way }) {
  const [spec2, { name, generateName, uid }] = [asObject(object.spec), metadataOf(object)];
  if (spec2.manualSelector) return;
  const labels = ensureObject(ensureObject(asObject(spec2.template), "metadata"), "labels");
  for (const prefix of ["", "batch.kubernetes.io/"])
    fill(labels, { [`${prefix}job-name`]: name, [`${prefix}controller-uid`]: uid });
  fill(ensureObject(ensureObject(spec2, "selector"), "matchLabels"), { "batch.kubernetes.io/controller-uid": uid });
  const undecoded = way.last?.from.object ?? {};
  const isShared = sizeOf(metadataOf(undecoded).labels) === 0 && templateLabelsOf(undecoded) && !generateName;
  if (isShared) metadataOf(object).labels = { ...labels };
}
function claim({ spec: written }) {
  const spec2 = asObject(written);
  const { kind, apiGroup = null, name } = asObject(spec2.dataSourceRef ?? spec2.dataSource);
  const isUsable = kind === "PersistentVolumeClaim" ? !apiGroup : kind === "VolumeSnapshot" && apiGroup === "snapshot.storage.k8s.io";
  if (spec2.dataSourceRef ?? isUsable)
    fill(spec2, { dataSource: { apiGroup, kind, name }, dataSourceRef: { apiGroup, kind, name } });
  else delete spec2.dataSource;
}
function updated(way, old, kind) {
  return edited(way, API_SERVER, (object) => {
    const [metadata, { uid, creationTimestamp, generation }] = [metadataOf(object), metadataOf(old)];
    const contentOf = ({ metadata: metadata2, status, ...content }) => content;
    if ((fieldsOf(kind.type).get("status") ?? kind.definition?.hasStatus) && old.status) object.status = old.status;
    else if (kind.definition?.hasStatus) delete object.status;
    Object.assign(metadata, { name: nameOf(old), uid, creationTimestamp });
    if (generation)
      metadata.generation = Number(generation) + Number(!(0, import_node_util9.isDeepStrictEqual)(contentOf(object), contentOf(old)));
    if (kind.type !== "core/v1.Service" || !isObject(object.spec)) return;
    release2(object.spec);
    allocate(object.spec, uidOf(object));
  });
}
var import_node_util9, COUNTS_GENERATIONS, withoutPhase, PREPARE;
var init_storing = __esm({
  "src/kubernetes/storing.ts"() {
    "use strict";
    import_node_util9 = require("node:util");
    init_json();
    init_resource();
    init_way();
    init_decoding();
    init_setter();
    init_workloads();
    init_go_types();
    init_new_pod();
    init_service();
    init_stand_ins();
    init_tables();
    COUNTS_GENERATIONS = /^(admissionregistration|flowcontrol|apiextensions)\/|\.(Pod|PodTemplate|ReplicationController|Deployment|ReplicaSet|StatefulSet|DaemonSet|Job|CronJob|EndpointSlice|Ingress|IngressClass|NetworkPolicy|PodDisruptionBudget|DeviceClass|DeviceTaintRule|ResourceSlice|PriorityClass)$/;
    withoutPhase = (status) => {
      const { phase, ...rest } = status;
      return rest;
    };
    PREPARE = {
      "/Pod": prepareNewPod,
      "batch/Job": job3,
      "/PersistentVolumeClaim": claim,
      "/Service": (service2) => allocate(asObject(service2.spec), uidOf(service2)),
      "/PersistentVolume": (volume2) => void (volume2.status = { phase: "Pending", lastPhaseTransitionTime: CREATION_TIME }),
      "/Namespace": (namespace2) => {
        namespace2.status = { phase: "Active" };
        const spec2 = asObject(namespace2.spec);
        if (!asTexts(spec2.finalizers).includes("kubernetes")) append(spec2, "finalizers", "kubernetes");
      },
      "/ServiceAccount": (account) => {
        if (account.secrets) account.secrets = asObjects(account.secrets).map(({ name }) => ({ name }));
      },
      "certificates.k8s.io/CertificateSigningRequest": ({ spec: spec2 }, { user: { username, uid, groups, extra } }) => void Object.assign(asObject(spec2), { username, uid, groups, extra }),
      "apps/DaemonSet": (set) => {
        const annotations = asObject(metadataOf(set).annotations);
        if (!(Number(annotations[TEMPLATE_GENERATION]) >= 1)) annotations[TEMPLATE_GENERATION] = "1";
      },
      "apiextensions.k8s.io/CustomResourceDefinition": ({ spec: spec2, status }) => {
        const stored = asObjects(asObject(spec2).versions).find(({ storage: storage2 }) => storage2);
        asObject(status).storedVersions = stored ? [stored.name ?? ""] : null;
      },
      "apiregistration.k8s.io/APIService": (service2) => {
        const message = "Local APIServices are always available";
        const condition = {
          type: "Available",
          status: "True",
          reason: "Local",
          message,
          lastTransitionTime: CREATION_TIME
        };
        if (!asObject(service2.spec).service) service2.status = { conditions: [condition] };
      }
    };
  }
});

// src/admission/mutate.ts
function mutate(start, mutators, applies) {
  let way = start;
  for (let round = 0; round <= mutators.length; round++) {
    const before = way.object;
    for (const mutator of mutators) if (applies(mutator, way.object)) way = applyMutator(mutator, way);
    if (way.object === before || (0, import_node_util10.isDeepStrictEqual)(way.object, before)) return way;
  }
  throw new AdmissionFault("the mutators keep changing it. Make them agree with each other.");
}
function applyMutator(mutator, from) {
  const { location, mustExist } = mutator;
  const written = [];
  const mayExist = (depth) => mustExist.get(depth) !== false;
  const mayBeMissing = (depth) => ![...mustExist].some(([tested, exists]) => exists && tested >= depth);
  const mismatch = (path46, type) => {
    throw new AdmissionFault(
      `${mutator.kind} ${mutator.name} needs ${formatPath(path46)} to be ${type}. Correct the object or the mutator's location.`
    );
  };
  const visit = (node, depth, path46) => {
    const step = location[depth];
    if (!step) {
      const value = newValue(mutator, node, from.object, (type) => mismatch(path46, type));
      if (value !== void 0) written.push(...differences(node, value, path46));
      return value;
    }
    if ("field" in step) {
      const parent = node === void 0 || isObject(node) ? node ?? {} : mismatch(path46, "a mapping");
      const child = childOf(parent, step.field);
      const value = (child === void 0 ? mayBeMissing(depth) : mayExist(depth)) ? visit(child, depth + 1, [...path46, step.field]) : void 0;
      return value === void 0 ? void 0 : changed(parent, { path: [step.field], value });
    }
    const items = node === void 0 || Array.isArray(node) ? node ?? [] : mismatch(path46, "a list");
    const isMeant = (item) => step.value === void 0 || childOf(item, step.key) === step.value;
    const isAdded = step.value !== void 0 && !items.some(isMeant);
    if (!(isAdded ? mayBeMissing(depth) : mayExist(depth))) return void 0;
    const all = isAdded ? [...items, { [step.key]: step.value }] : items;
    const values = all.map((item, index) => isMeant(item) ? visit(item, depth + 1, [...path46, index]) : void 0);
    if (values.every((value) => value === void 0)) return void 0;
    if (isAdded) written.push([...path46, items.length]);
    return all.map((item, index) => values[index] ?? item);
  };
  const object = visit(from.object, 0, []);
  const trace = (path46) => ({
    path: path46,
    place: written.some((each) => startsWith(path46, each)) ? mutator.origin.place(mutator.valuePath) : void 0
  });
  return object && written.length > 0 ? { object, last: { from, trace } } : from;
}
function differences(before, after, path46) {
  if ((0, import_node_util10.isDeepStrictEqual)(before, after)) return [];
  const inner = [...descendants(after)].filter(([at, value]) => !isCollection(value) && valueAt(before, at) !== value);
  return isCollection(before) && inner.length > 0 ? inner.map(([at]) => [...path46, ...at]) : [path46];
}
function newValue({ kind, parameters }, old, object, mismatch) {
  if (kind === "AssignImage")
    return withImageParts(old === void 0 ? "" : asText(old) ?? mismatch("a string"), parameters);
  if (kind === "ModifySet") {
    const values = asList(asObject(parameters.values).fromList);
    const items = old === void 0 || Array.isArray(old) ? old ?? [] : mismatch("a list");
    const isIn = (list2, value2) => list2.some((item) => (0, import_node_util10.isDeepStrictEqual)(item, value2));
    if (parameters.operation === "prune")
      return old === void 0 ? void 0 : items.filter((item) => !isIn(values, item));
    return values.reduce((merged2, value2) => isIn(merged2, value2) ? merged2 : [...merged2, value2], items);
  }
  const { value, fromMetadata } = asObject(parameters.assign);
  return fromMetadata ? asText(metadataOf(object)[asText(asObject(fromMetadata).field) ?? ""]) ?? "" : value;
}
function withImageParts(image, { assignDomain, assignPath, assignTag }) {
  const [, oldDomain, path46, tag] = /^(?:([^/]*[.:][^/]*|localhost)\/)?([^:@]*)(.*)$/s.exec(image) ?? [];
  const domain = asText(assignDomain) || oldDomain;
  return `${domain ? `${domain}/` : ""}${asText(assignPath) || path46}${asText(assignTag) || tag}`;
}
var import_node_util10, AdmissionFault;
var init_mutate = __esm({
  "src/admission/mutate.ts"() {
    "use strict";
    import_node_util10 = require("node:util");
    init_field_path();
    init_json();
    init_resource();
    AdmissionFault = class extends Error {
    };
  }
});

// src/admission/expand.ts
function expand(request, expander, depth = 0) {
  if (depth >= DEEPEST)
    throw new AdmissionFault("its ExpansionTemplates generate each other's kinds without end. Break the cycle.");
  const expansions = expander.expansions.filter(
    ({ applyTo }) => applyTo.some((each) => appliesTo(each, request.object))
  );
  const children = expansions.map(({ name, action: action2, source, generated: generated2 }) => {
    const child = generate(request, source, generated2);
    if (!child)
      throw new AdmissionFault(`it has no ${formatPath(source)}, which the ExpansionTemplate ${name} expands. Add it.`);
    return { ...child, expansion: { name, action: action2 } };
  });
  const pod3 = expansions.length === 0 && expander.templatePods ? templatePod(request) : void 0;
  return (pod3 ? [pod3] : children).map((child) => expander.mutate(child)).flatMap((child) => [child, ...expand(child, expander, depth + 1)]);
}
function generate(request, path46, type, owner = {}) {
  const parent = request.object;
  const template = valueAt(parent, path46);
  if (!isObject(template)) return void 0;
  const reference = { apiVersion: parent.apiVersion, kind: parent.kind, name: nameOf(parent), uid: "", ...owner };
  const owners = asList(metadataOf(template).ownerReferences);
  const isListed = owners.map(asObject).some(({ kind, name }) => kind === reference.kind && name === reference.name);
  const metadata = {
    ...metadataOf(template),
    name: `${nameOf(parent)}-${type.kind}`.toLowerCase(),
    ...namespaceOf(parent) ? { namespace: namespaceOf(parent) } : {},
    ...isListed || !reference.name ? {} : { ownerReferences: [...owners, reference] }
  };
  const way = derive(request, { ...template, ...type, metadata }, { by: "Expansion" }, [...INHERITED, [[], path46]]);
  return { ...way, operation: request.operation, parent: request };
}
function templatePod(request) {
  const workload = WORKLOADS.get(request.object.kind);
  if (!workload?.groups.includes(groupOf(request.object))) return void 0;
  const { path: path46, owner, controller } = workload;
  const pod3 = generate(request, path46, { apiVersion: "v1", kind: "Pod" }, { kind: owner, controller: true });
  return pod3 && { ...pod3, account: builtIn(controller) };
}
var DEEPEST, TEMPLATE3, WORKLOADS;
var init_expand = __esm({
  "src/admission/expand.ts"() {
    "use strict";
    init_child();
    init_field_path();
    init_json();
    init_resource();
    init_way();
    init_match();
    init_mutate();
    DEEPEST = 30;
    TEMPLATE3 = ["spec", "template"];
    WORKLOADS = /* @__PURE__ */ new Map([
      ["Deployment", { groups: ["apps", "extensions"], path: TEMPLATE3, owner: "ReplicaSet", controller: "replicaset" }],
      ["ReplicaSet", { groups: ["apps", "extensions"], path: TEMPLATE3, owner: "ReplicaSet", controller: "replicaset" }],
      [
        "ReplicationController",
        { groups: [""], path: TEMPLATE3, owner: "ReplicationController", controller: "replication" }
      ],
      ["StatefulSet", { groups: ["apps"], path: TEMPLATE3, owner: "StatefulSet", controller: "statefulset" }],
      ["DaemonSet", { groups: ["apps", "extensions"], path: TEMPLATE3, owner: "DaemonSet", controller: "daemon-set" }],
      ["Job", { groups: ["batch"], path: TEMPLATE3, owner: "Job", controller: "job" }],
      ["CronJob", { groups: ["batch"], path: ["spec", "jobTemplate", ...TEMPLATE3], owner: "Job", controller: "job" }]
    ]);
  }
});

// src/kubernetes/custom-kinds.ts
function isKnownClusterScoped(object) {
  const group = groupOf(object).replace(/^crd\.(?=projectcalico)/, "");
  return Object.hasOwn(CLUSTER_SCOPED, group) && (CLUSTER_SCOPED[group]?.split(" ").includes(object.kind) ?? false);
}
var CLUSTER_SCOPED;
var init_custom_kinds = __esm({
  "src/kubernetes/custom-kinds.ts"() {
    "use strict";
    init_resource();
    CLUSTER_SCOPED = {
      "cert-manager.io": "ClusterIssuer",
      "trust.cert-manager.io": "Bundle",
      "policy.cert-manager.io": "CertificateRequestPolicy",
      "external-secrets.io": "ClusterSecretStore ClusterExternalSecret ClusterPushSecret",
      "kyverno.io": "ClusterPolicy ClusterCleanupPolicy GlobalContextEntry",
      "policies.kyverno.io": "ValidatingPolicy MutatingPolicy GeneratingPolicy DeletingPolicy ImageValidatingPolicy",
      "argoproj.io": "ClusterWorkflowTemplate ClusterAnalysisTemplate",
      "gateway.networking.k8s.io": "GatewayClass",
      "policy.networking.k8s.io": "AdminNetworkPolicy BaselineAdminNetworkPolicy",
      "snapshot.storage.k8s.io": "VolumeSnapshotClass VolumeSnapshotContent",
      "kueue.x-k8s.io": "ClusterQueue ResourceFlavor WorkloadPriorityClass AdmissionCheck",
      "karpenter.sh": "NodePool NodeClaim Provisioner",
      "karpenter.k8s.aws": "EC2NodeClass AWSNodeTemplate",
      "karpenter.azure.com": "AKSNodeClass",
      "elbv2.k8s.aws": "IngressClassParams",
      "crd.k8s.amazonaws.com": "ENIConfig",
      "cloud.google.com": "ComputeClass",
      "cilium.io": "CiliumClusterwideNetworkPolicy CiliumClusterwideEnvoyConfig CiliumLoadBalancerIPPool CiliumL2AnnouncementPolicy CiliumEgressGatewayPolicy CiliumCIDRGroup CiliumBGPPeeringPolicy CiliumBGPClusterConfig CiliumBGPPeerConfig CiliumBGPAdvertisement",
      "projectcalico.org": "GlobalNetworkPolicy GlobalNetworkSet IPPool BGPPeer BGPConfiguration FelixConfiguration HostEndpoint",
      "operator.tigera.io": "Installation APIServer",
      "keda.sh": "ClusterTriggerAuthentication",
      "pkg.crossplane.io": "Provider Configuration Function DeploymentRuntimeConfig ControllerConfig",
      "apiextensions.crossplane.io": "CompositeResourceDefinition Composition EnvironmentConfig",
      "tekton.dev": "ClusterTask",
      "triggers.tekton.dev": "ClusterTriggerBinding ClusterInterceptor",
      "monitoring.googleapis.com": "ClusterPodMonitoring ClusterRules GlobalRules",
      "nfd.k8s-sigs.io": "NodeFeatureRule",
      "nvidia.com": "ClusterPolicy",
      "policy.sigstore.dev": "ClusterImagePolicy",
      "capsule.clastix.io": "Tenant",
      "configmanagement.gke.io": "ConfigManagement ClusterSelector NamespaceSelector",
      "security.openshift.io": "SecurityContextConstraints",
      "project.openshift.io": "Project ProjectRequest",
      "quota.openshift.io": "ClusterResourceQuota",
      "user.openshift.io": "User Group",
      "config.openshift.io": "APIServer ClusterVersion Image Ingress Network OAuth OperatorHub Proxy Scheduler",
      "console.openshift.io": "ConsoleLink ConsoleNotification ConsolePlugin",
      "machineconfiguration.openshift.io": "MachineConfig MachineConfigPool KubeletConfig ContainerRuntimeConfig",
      "cluster.open-cluster-management.io": "ManagedCluster ManagedClusterSet"
    };
  }
});

// src/kubernetes/kinds.ts
function guessPlural(kind) {
  return `${kind.toLowerCase().replace(/(?<=[^aeiou])y$/, "ie").replace(/(s|x|ch|sh)$/, "$1e")}s`;
}
function describeKind(object, minor, definitions) {
  const [group, entry] = [groupOf(object), entryOf2(object)];
  if (group.endsWith(".gatekeeper.sh"))
    return { namespaced: object.kind === "Config", plural: guessPlural(object.kind) };
  if (entry?.plural && isServed(entry, minor))
    return { namespaced: entry.namespaced ?? false, plural: entry.plural, type: entry.type };
  const namesakes = builtIns().filter(({ kind }) => kind === object.kind);
  const spec2 = entry || !group.includes(".") ? void 0 : definitionOf(object, definitions());
  if (spec2) return customKind(object, spec2);
  const isBuiltInGroup = builtIns().some((each) => groupOf(each) === group) && /^v\d/.test(versionOf(object));
  if (!isBuiltInGroup && (group.includes(".") || namesakes.length === 0))
    return { namespaced: !isKnownClusterScoped(object), plural: guessPlural(object.kind) };
  const { plural: plural2 = guessPlural(object.kind), namespaced } = entry?.plural ? entry : namesakes.find((each) => each.plural) ?? {};
  return {
    namespaced: namespaced ?? namesakes.length === 0,
    plural: plural2,
    type: entry?.type,
    absence: entry && isServed(entry, minor) ? void 0 : absenceOf(object, namesakes, minor)
  };
}
function definitionOf(object, candidates) {
  const specs = candidates.filter((each) => isKind(each, "apiextensions.k8s.io", "CustomResourceDefinition")).map((each) => asObject(each.spec)).filter((spec2) => spec2.group === groupOf(object) && asObject(spec2.names).kind === object.kind);
  return specs.find((spec2) => servedBy(spec2).some(({ name }) => name === versionOf(object))) ?? specs[0];
}
function customKind(object, spec2) {
  const version = servedBy(spec2).find(({ name }) => name === versionOf(object));
  const schema = valueAt(version, ["schema", "openAPIV3Schema"]);
  const others = servedBy(spec2).map(({ name }) => `${groupOf(object)}/${asText(name)}`);
  const message = `The CRD of ${object.kind} does not serve ${object.apiVersion}, so the cluster would refuse this object. Use apiVersion: ${listOf(others, "or")}.`;
  return {
    namespaced: spec2.scope !== "Cluster",
    plural: asText(asObject(spec2.names).plural) ?? guessPlural(object.kind),
    definition: version && {
      schema: isObject(schema) ? schema : void 0,
      hasStatus: isObject(asObject(version.subresources).status)
    },
    absence: version || others.length === 0 ? void 0 : { field: "apiVersion", message }
  };
}
function absenceOf(object, namesakes, minor) {
  const { apiVersion, kind } = object;
  const entry = entryOf2(object);
  const served = namesakes.filter((each) => isServed(each, minor)).map((each) => each.apiVersion);
  const instead = served.findLast((each) => /\bv\d+$/.test(each)) ?? served.at(-1);
  const remedy = instead ? `Use apiVersion: ${instead}` : "Remove it";
  if (entry) {
    const when = minor < (entry.introduced ?? 0) ? `only from 1.${entry.introduced} on` : `only before 1.${entry.removed}`;
    const message = `Kubernetes serves ${kind} in ${apiVersion} ${when}, so a cluster of 1.${minor} would refuse this object. ${remedy}, or set kubeVersion to your cluster's.`;
    return { field: "apiVersion", message };
  }
  const consequence = "so the cluster would refuse this object, and policies for the kind that was meant do not see it";
  if (namesakes.length > 0)
    return { field: "kind", message: `${apiVersion} has no ${kind}, ${consequence}. ${remedy}.` };
  const known = builtIns().map((each) => each.kind);
  const meant = known.find((each) => each.toLowerCase() === kind.toLowerCase()) ?? nearestWord(kind, known);
  const advice = meant ? `Did you mean ${meant}?` : "Correct the kind, or give it the apiVersion of its CRD.";
  return { field: "kind", message: `Kubernetes has no kind "${kind}", ${consequence}. ${advice}` };
}
var builtIns, minorOf, isServed, servedKinds, servedBy;
var init_kinds = __esm({
  "src/kubernetes/kinds.ts"() {
    "use strict";
    init_collections();
    init_field_path();
    init_json();
    init_resource();
    init_wording();
    init_custom_kinds();
    init_tables();
    builtIns = once(
      () => Object.entries(tables().kinds).map(([name, entry]) => {
        const [apiVersion = "", kind = ""] = name.split(" ");
        return { ...entry, apiVersion, kind };
      })
    );
    minorOf = (kubeVersion2) => Number(kubeVersion2?.split(".")[1] ?? tables().minor);
    isServed = ({ introduced = 0, removed = Infinity }, minor) => introduced <= minor && minor < removed;
    servedKinds = (minor) => builtIns().filter(
      (each) => isServed(each, minor) && !each.apiVersion.includes("alpha") && (!each.apiVersion.includes("beta") || (each.introduced ?? 0) < 24)
    ).map(({ apiVersion, kind }) => `${apiVersion}/${kind}`);
    servedBy = (spec2) => asObjects(spec2.versions).filter(({ served }) => served !== false);
  }
});

// src/sources/openshift.ts
function processed(template, resource) {
  const parameters = asObjects(template.parameters);
  const values = new Map(parameters.map(({ name, value }) => [asText(name), value]));
  const unknowns = /* @__PURE__ */ new Set();
  const substitute = (text3) => text3.replace(/\$\{\{(\w+)\}\}|\$\{(\w+)\}/g, (reference, bare2, quoted) => {
    const value = values.get(bare2 ?? quoted);
    if (!value && values.has(bare2 ?? quoted)) unknowns.add(reference);
    return value ? String(value) : reference;
  });
  const process2 = (value) => {
    if (Array.isArray(value)) return value.map((item) => process2(item) ?? null);
    if (isObject(value))
      return Object.fromEntries(Object.entries(value).map(([key, child]) => [substitute(key), process2(child)]));
    if (typeof value !== "string") return value;
    return /^\$\{\{\w+\}\}$/.test(value) ? unquoted2(substitute(value)) : substitute(value);
  };
  const metadata = metadataOf(resource.object);
  const labels = template.labels && { labels: { ...asObject(metadata.labels), ...asObject(template.labels) } };
  const object = process2({ ...resource.object, metadata: { ...metadata, ...labels } });
  return { ...resource, object, unknowns: unknowns.size > 0 ? [...unknowns] : void 0 };
}
function unquoted2(text3) {
  try {
    const value = JSON.parse(text3);
    return typeof value === "object" ? text3 : value;
  } catch {
    return text3;
  }
}
var isOpenShiftTemplate;
var init_openshift = __esm({
  "src/sources/openshift.ts"() {
    "use strict";
    init_json();
    init_resource();
    isOpenShiftTemplate = (object) => object.kind === "Template" && ["template.openshift.io", ""].includes(groupOf(object));
  }
});

// src/sources/manifests.ts
function readManifests(file, { text: text3, fault: fault2 }, cache) {
  if (!looksLikeManifest(text3)) return { resources: [], problems: [] };
  if (fault2) return { resources: [], problems: [{ level: "error", file, ...fault2 }] };
  const { documents, problems } = readDocuments(file, text3, cache);
  const resources2 = documents.flatMap((document2) => resourcesIn(document2, problems));
  return { resources: resources2, problems };
}
function resourcesIn(document2, problems) {
  const collect = (value, path46, list2) => {
    const type = list2 && list2.kind !== "List" ? { apiVersion: list2.apiVersion, kind: list2.kind.slice(0, -4) } : void 0;
    const object = type && isObject(value) ? { ...type, ...value } : value;
    if (!isKubeObject(object)) {
      if (isObject(object) && isObject(object.metadata) && (asText(object.kind) ?? asText(object.apiVersion))) {
        const message = `This object has no ${asText(object.kind) ? "apiVersion" : "kind"}, so it was not checked. Add one.`;
        problems.push({ ...problemAt(document2.origin(path46), [], message), level: "warning" });
      }
      return [];
    }
    if (isOpenShiftTemplate(object)) {
      const inner = asList(object.objects).flatMap((item, index) => collect(item, [...path46, "objects", index]));
      return [{ object, origin: document2.origin(path46) }, ...inner.map((each) => processed(object, each))];
    }
    if (!object.kind.endsWith("List") || !Array.isArray(object.items))
      return [{ object, origin: document2.origin(path46) }];
    return asList(object.items).flatMap((item, index) => collect(item, [...path46, "items", index], object));
  };
  return collect(document2.value, []);
}
function isForCluster(object) {
  const group = groupOf(object);
  if (TOOL_GROUPS.test(group) || object.apiVersion === "builtin") return false;
  if (object.metadata !== void 0) {
    const { annotations } = metadataOf(object);
    return !(isObject(annotations) && annotations["config.kubernetes.io/local-config"] === "true");
  }
  return !group.includes(".") && !TOOL_KINDS.has(object.kind);
}
var isDataFile, looksLikeManifest, TOOL_GROUPS, TOOL_KINDS;
var init_manifests = __esm({
  "src/sources/manifests.ts"() {
    "use strict";
    init_json();
    init_problem();
    init_resource();
    init_documents();
    init_openshift();
    isDataFile = (file) => /\.(ya?ml|json)$/i.test(file);
    looksLikeManifest = (text3) => /\bapiVersion["']?\s*[:\s]/.test(text3) && /\bkind["']?\s*[:\s]/.test(text3);
    TOOL_GROUPS = /(^|\.)(config\.k8s\.io|config\.kubernetes\.io|kpt\.dev|eksctl\.io|backstage\.io|kind\.x-k8s\.io)$|^skaffold$/;
    TOOL_KINDS = /* @__PURE__ */ new Set([
      "Config",
      "Policy",
      "AdmissionReview",
      "EncryptionConfiguration",
      "AdmissionConfiguration"
    ]);
  }
});

// src/sources/source.ts
function fileSource(tree, file, cache) {
  const load2 = loadOnce(() => {
    const text3 = tree.text(file) ?? { text: "" };
    return remember(manifestsByText, text3, () => readManifests(file, text3, cache));
  });
  return { file, id: file, rendered: false, inputs: [file], load: load2 };
}
var manifestsOf, loadOnce, manifestsByText;
var init_source = __esm({
  "src/sources/source.ts"() {
    "use strict";
    init_collections();
    init_problem();
    init_manifests();
    manifestsOf = (source) => source.load().resources.filter(({ object }) => isForCluster(object));
    loadOnce = (load2) => once(() => {
      const problems = [];
      return collecting(problems, load2) ?? { resources: [], problems };
    });
    manifestsByText = /* @__PURE__ */ new WeakMap();
  }
});

// src/admission/surroundings.ts
function storedNamespace(name, written) {
  const metadata = written ? metadataOf(written) : {};
  const labels = { ...asObject(metadata.labels), [NAME_LABEL]: name };
  return { ...written, apiVersion: "v1", kind: "Namespace", metadata: { ...metadata, name, labels } };
}
var literal, declaring, PLUGINS_KINDS, Surroundings, labelsOf;
var init_surroundings = __esm({
  "src/admission/surroundings.ts"() {
    "use strict";
    init_decoding();
    init_defaults();
    init_kinds();
    init_selector();
    init_collections();
    init_json();
    init_resource();
    init_source();
    literal = (text3) => text3.replace(/\W/g, "\\$&");
    declaring = (kinds) => new RegExp(`\\bkind["']?\\s*:\\s*["']?(?:${kinds})(?:List)?\\b`);
    PLUGINS_KINDS = declaring("ServiceAccount|LimitRange|(?:Priority|Runtime|Storage|Ingress)Class");
    Surroundings = class {
      constructor(repository) {
        this.repository = repository;
      }
      repository;
      /** Files that could not be read for the inventory. */
      problems = [];
      kinds = /* @__PURE__ */ new Map();
      namespaces = /* @__PURE__ */ new Map();
      selections = /* @__PURE__ */ new Map();
      declarers = /* @__PURE__ */ new Map();
      answers = /* @__PURE__ */ new Map();
      kindOf(object, kubeVersion2 = this.repository.options.kubeVersion) {
        const definitions = () => this.repository.surroundings(/CustomResourceDefinition/, new RegExp(object.kind.replace(/\W/g, "."))).resources.map((each) => each.object);
        return remember(
          this.kinds,
          `${object.apiVersion}/${object.kind} ${kubeVersion2}`,
          () => describeKind(object, minorOf(kubeVersion2), definitions)
        );
      }
      /** The object in the namespace where kubectl would put it, or in none if its kind has none. */
      placed(object, fallback = this.repository.options.namespace) {
        const wanted = this.kindOf(object).namespaced ? namespaceOf(object) ?? fallback : void 0;
        const { namespace: namespace2, ...metadata } = metadataOf(object);
        if (namespace2 === wanted) return object;
        return { ...object, metadata: wanted ? { ...metadata, namespace: wanted } : metadata };
      }
      /** The Namespace of that name, preferably from the same kustomization or chart. `labels` narrows the search. */
      namespace(name, batch, labels) {
        const words = labels?.filter((key) => key !== NAME_LABEL).map(literal);
        if (words?.length === 0) return void 0;
        const all = remember(this.namespaces, words?.join("|") ?? "", () => {
          const { resources: resources2 } = this.repository.surroundings(
            ...words ? [new RegExp(words.join("|"))] : [],
            /\bNamespace(List)?\b/
          );
          return groupBy(
            resources2.filter(({ object }) => isKind(object, "", "Namespace")),
            ({ object }) => nameOf(object)
          );
        });
        const candidates = all.get(name) ?? [];
        return (candidates.findLast((each) => batchOf(each) === batch) ?? candidates.at(-1))?.object;
      }
      /** Every request asks this, so at first only the Namespaces that may have one of the selector's labels are read. */
      selectsNamespace(selector2, name, batch) {
        return remember(
          remember(this.selections, selector2, () => /* @__PURE__ */ new Map()),
          `${name} ${batch}`,
          () => {
            const keys = [
              ...Object.keys(selector2.matchLabels ?? {}),
              ...(selector2.matchExpressions ?? []).map(({ key }) => key)
            ];
            if (selects(selector2, { ...labelsOf(name, this.namespace(name, batch, keys)), known: true })) return true;
            return selects(selector2, labelsOf(name)) ?? selects(selector2, labelsOf(name, this.namespace(name, batch)));
          }
        );
      }
      /** For the plug-ins, when they admit an object of that kustomization or chart. */
      lookupFor(batch) {
        return (query) => remember(this.answers, `${batch} ${query.kind} ${query.namespace} ${query.name}`, () => {
          for (const sources of this.placesOf(query, batch)) {
            const found = this.objectsIn(sources, query);
            if (found.length > 0) return found;
          }
          return [];
        });
      }
      everything() {
        const { resources: resources2, problems } = this.repository.inventory();
        for (const { file, line: line2, message } of problems) {
          this.problems.push({
            level: "warning",
            file,
            line: line2,
            message: `Policies that read the inventory did not see this file. ${message}`
          });
        }
        return resources2;
      }
      /** From the likeliest to the dearest: a source that has to be rendered is, only if the others lack the object. */
      *placesOf({ kind, name, mark }, batch) {
        const { repository } = this;
        const all = remember(
          this.declarers,
          "",
          () => repository.neighbours().filter((each) => repository.mentions(each, PLUGINS_KINDS))
        );
        const sources = remember(
          this.declarers,
          `${kind} ${mark?.source}`,
          () => all.filter((each) => repository.mentions(each, declaring(kind)) && (!mark || repository.mentions(each, mark)))
        );
        const own = batch === void 0 ? void 0 : repository.rendering(batch);
        if (name === void 0) {
          yield own ? [...sources, own] : sources;
          return;
        }
        if (own) yield [own];
        const naming = new RegExp(`\\bname["']?\\s*:\\s*["']?${literal(name)}(?![\\w.-])`);
        yield sources.filter((each) => repository.mentions(each, naming));
        if (name !== "default") yield sources.filter(({ rendered: rendered3 }) => rendered3);
      }
      /** Of two with one name, the later counts. */
      objectsIn(sources, { kind, namespace: namespace2, name }) {
        const objects = sources.flatMap(manifestsOf).filter(
          ({ object }) => object.kind === kind && (name ?? nameOf(object)) === nameOf(object) && this.kindOf(object).type
        ).map((resource) => this.placed(resource.object, resource.namespace)).filter((object) => namespaceOf(object) === namespace2).map((object) => decoded({ object }, this.kindOf(object)).object);
        return [...new Map(objects.map((object) => [nameOf(object), object])).values()];
      }
    };
    labelsOf = (name, written) => ({
      labels: storedNamespace(name, written).metadata.labels,
      known: written !== void 0
    });
  }
});

// src/admission/reach.ts
function isExcluded(patterns, object) {
  const home = homeOf(object);
  return home !== void 0 && patterns.some((pattern2) => matchesWildcard(pattern2, home));
}
function isSent({ rules, objectSelector, namespaceSelector }, { object, oldObject, operation }, surroundings, target2) {
  if (groupOf(object) === "admissionregistration.k8s.io") return false;
  const { plural: plural2, namespaced } = surroundings.kindOf(object);
  const lists = (list2, ...values) => asTexts(list2).some((each) => each === "*" || values.includes(each));
  const fits = (rule) => (
    // Whether deletions are sent is for the option review-deletes to say.
    (operation === "DELETE" || lists(rule.operations, operation)) && lists(rule.apiGroups, groupOf(object)) && lists(rule.apiVersions, versionOf(object)) && lists(rule.resources, plural2, "*/*") && rule.scope !== (namespaced ? "Cluster" : "Namespaced")
  );
  const isSelected = (each) => each && selects(objectSelector, { labels: asObject(metadataOf(each).labels), known: true });
  if (rules && !rules.some(fits) || !(isSelected(object) || isSelected(oldObject))) return false;
  const home = homeOf(object);
  if (home === void 0) return true;
  if (isKind(object, "", "Namespace")) return selects(namespaceSelector, labelsOf(home, object));
  return surroundings.selectsNamespace(namespaceSelector, home, target2);
}
var init_reach2 = __esm({
  "src/admission/reach.ts"() {
    "use strict";
    init_selector();
    init_json();
    init_resource();
    init_match();
    init_surroundings();
  }
});

// src/admission/intake.ts
var coversOperation, PLACING, Intake;
var init_intake = __esm({
  "src/admission/intake.ts"() {
    "use strict";
    init_apply();
    init_controllers();
    init_decoding();
    init_plugins();
    init_storing();
    init_collections();
    init_problem();
    init_resource();
    init_way();
    init_expand();
    init_match();
    init_mutate();
    init_reach2();
    init_surroundings();
    coversOperation = (operations = [], operation) => operations.length === 0 || operations.includes("*") || operations.includes(operation);
    PLACING = { by: "Applying the manifest" };
    Intake = class {
      constructor(resource, policies, surroundings, options) {
        this.resource = resource;
        this.policies = policies;
        this.surroundings = surroundings;
        this.options = options;
      }
      resource;
      policies;
      surroundings;
      options;
      problems = [];
      /** For what the API server would refuse the manifest. Known once it has been created. */
      faults = [];
      /** The requests that the validating webhook gets, of those that the operation leads to. */
      requests(operation) {
        return this.refusing(() => {
          const own = { CREATE: this.creation, UPDATE: () => this.update(), DELETE: () => this.deletion() }[operation]();
          return operation === "CREATE" ? this.withChildren(own) : [own].filter((each) => this.reaches("validation", each));
        });
      }
      /** The object as the cluster keeps it. */
      stored(written = this.resource.object) {
        const way = this.refusing(() => this.completed({ ...this.placed(written), operation: "CREATE" }));
        return (this.options.asWritten ? way : decoded(way, this.surroundings.kindOf(written))).object;
      }
      namespaceLabels(object) {
        return once(() => {
          const namespace2 = this.namespaceOf(object);
          return { labels: namespace2.object.metadata.labels, known: namespace2.known };
        });
      }
      namespaceOf(object) {
        const name = homeOf(object);
        if (name === void 0 || isKind(object, "", "Namespace"))
          return { object: storedNamespace(name ?? "", object), known: true };
        const written = this.surroundings.namespace(name, batchOf(this.resource));
        const fresh = this.options.asWritten ? void 0 : storedNamespace(name);
        const namespace2 = written ?? fresh;
        return { object: storedNamespace(name, namespace2 && this.stored(namespace2)), known: written !== void 0 };
      }
      noteUnknownNamespace(object, consequence) {
        const message = `The Namespace "${homeOf(object)}" is not in the repository, so its labels are unknown and ${consequence}. Add its manifest, or a dump of it to inventory.`;
        this.problems.push(asWarning(problemAt(this.resource.origin, ["metadata", "namespace"], message)));
      }
      creation = once(
        () => this.completed({ ...this.placed(this.resource.object), operation: "CREATE" }, (faults) => this.faults = faults)
      );
      update() {
        const { object, earlier = this.resource } = this.resource;
        const way = this.placed(object);
        if (this.options.asWritten)
          return this.mutated({ ...way, operation: "UPDATE", oldObject: this.stored(earlier.object) });
        const before = this.placed({ ...earlier.object, apiVersion: object.apiVersion }).object;
        const [oldObject, kind] = [this.stored(before), this.surroundings.kindOf(object)];
        if (needsReplacing(before, object)) return { ...this.creation(), operation: "UPDATE", oldObject };
        return this.completed({ ...applied(way, before, oldObject, kind), operation: "UPDATE", oldObject });
      }
      deletion() {
        const way = this.options.asWritten ? this.placed(this.resource.object) : this.creation();
        return { ...way, operation: "DELETE" };
      }
      placed(written) {
        const [start, object] = [{ object: written }, this.surroundings.placed(written, this.resource.namespace)];
        return object === written ? start : derive(start, object, PLACING);
      }
      /** The API server's part, around the mutators and in its order. */
      completed(start, onFaults) {
        if (this.options.asWritten) return this.mutated(start);
        const { operation, oldObject } = start;
        const kind = this.surroundings.kindOf(start.object);
        const lookUp = this.surroundings.lookupFor(batchOf(this.resource));
        const admitted = (way2) => ({
          ...start,
          ...withPlugins(way2, operation === "CREATE" ? operation : "UPDATE", lookUp)
        });
        const first = onFaults ? validated(start, kind) : { way: decoded(start, kind), faults: [] };
        onFaults?.(first.faults);
        const unmutated = admitted(first.way);
        const mutated = this.mutated(unmutated);
        const way = mutated.object === unmutated.object ? mutated : admitted(decoded(mutated, kind));
        return { ...start, ...oldObject ? updated(way, oldObject, kind) : created(way, kind, this.options.userInfo) };
      }
      /** Children are judged even if their parent is denied, so that the author hears of everything at once. */
      withChildren(request) {
        const { asWritten, workloadPods } = this.options;
        const expander = {
          expansions: this.policies.expansions,
          templatePods: Boolean(asWritten && workloadPods),
          mutate: (each) => this.mutated(each)
        };
        const children = workloadPods && !asWritten ? createdFrom(request) : [];
        return [
          ...this.reaches("validation", request) ? [request, ...expand(request, expander)] : [],
          ...children.flatMap(
            ({ way, account }) => this.withChildren(this.completed({ ...way, operation: "CREATE", parent: request, account }))
          )
        ];
      }
      reaches(process2, request) {
        const [{ object }, { webhooks, excluded }] = [request, this.policies.reach[process2]];
        if (isExcluded(excluded, object)) return false;
        if (this.options.asWritten || request.expansion) return true;
        const answers2 = webhooks.map((webhook) => isSent(webhook, request, this.surroundings, batchOf(this.resource)));
        if (answers2.includes(true) || !answers2.includes(void 0)) return answers2.includes(true);
        this.noteUnknownNamespace(object, "Gatekeeper's webhook was taken to select it");
        return true;
      }
      mutated(request) {
        const { mutators } = this.policies;
        if (mutators.length === 0 || !this.reaches("mutation", request)) return request;
        const applies = ({ kind, name, applyTo, match }, object) => {
          if (applyTo && !applyTo.some((each) => appliesTo(each, object) && coversOperation(each.operations, request.operation)))
            return false;
          const answer = matches2(match, { ...request, object }, this.namespaceLabels(object));
          if (answer === void 0) this.noteUnknownNamespace(object, `${kind} ${name} was not applied`);
          return answer ?? false;
        };
        return { ...request, ...mutate(request, mutators, applies) };
      }
      refusing(work) {
        try {
          return work();
        } catch (error) {
          if (!(error instanceof AdmissionFault)) throw error;
          const { origin, object } = this.resource;
          throw new ProblemError(
            problemAt(origin, [], `${describeRef(refOf(object))} cannot be admitted: ${error.message}`)
          );
        }
      }
    };
  }
});

// src/admission/inventory.ts
function treeOf(objects, pathOf) {
  const root = {};
  for (const object of objects) {
    let node = root;
    for (const key of pathOf(object, namespaceOf(object))) {
      if (!Object.hasOwn(node, key)) setKey(node, key, {});
      node = node[key];
    }
    setKey(node, nameOf(object), object);
  }
  return root;
}
var inventoryOf, replicaOf;
var init_inventory = __esm({
  "src/admission/inventory.ts"() {
    "use strict";
    init_json();
    init_resource();
    inventoryOf = (objects) => treeOf(objects, ({ apiVersion, kind }, namespace2) => [
      ...namespace2 ? ["namespace", namespace2] : ["cluster"],
      apiVersion,
      kind
    ]);
    replicaOf = (objects, pluralOf) => treeOf(objects, (object, namespace2) => [pluralOf(object), ...namespace2 ? [namespace2] : []]);
  }
});

// src/admission/refusals.ts
function refusalsOf(resource, { absence }, faults) {
  const { object, origin } = resource;
  if (absence) return object.metadata ? [asWarning(problemAt(origin, [absence.field], absence.message))] : [];
  if (object.sops) return [];
  return faults.filter(({ path: path46 }) => unknownAt(resource, path46) === void 0).map(
    (fault2) => asWarning(
      problemAt(origin, fault2.path, `The API server would refuse this ${object.kind}: ${describeFault(fault2)}`)
    )
  );
}
var init_refusals = __esm({
  "src/admission/refusals.ts"() {
    "use strict";
    init_problem();
    init_resource();
    init_schema_faults();
  }
});

// src/admission/review.ts
function bareReview(object) {
  return {
    uid: "",
    kind: { group: groupOf(object), version: versionOf(object), kind: object.kind },
    resource: { group: "", version: "", resource: "" },
    name: nameOf(object) || void 0,
    namespace: namespaceOf(object),
    operation: "",
    userInfo: {},
    object,
    oldObject: null,
    options: null,
    namespaceObject: null
  };
}
function admissionReview({ object, operation, oldObject }, plural2, userInfo) {
  const bare2 = bareReview(object);
  const resource = { group: groupOf(object), version: versionOf(object), resource: plural2 };
  return {
    ...bare2,
    uid: "00000000-0000-0000-0000-000000000000",
    resource,
    requestKind: bare2.kind,
    requestResource: resource,
    operation,
    userInfo,
    oldObject: operation === "DELETE" ? object : oldObject ?? null,
    dryRun: false,
    options: { apiVersion: "meta.k8s.io/v1", kind: OPTION_KINDS[operation] }
  };
}
var OPTION_KINDS;
var init_review = __esm({
  "src/admission/review.ts"() {
    "use strict";
    init_resource();
    OPTION_KINDS = { CREATE: "CreateOptions", UPDATE: "UpdateOptions", DELETE: "DeleteOptions" };
  }
});

// src/admission/cluster.ts
var userOf, Cluster;
var init_cluster = __esm({
  "src/admission/cluster.ts"() {
    "use strict";
    init_collections();
    init_problem();
    init_resource();
    init_load2();
    init_sync();
    init_types();
    init_enforcer();
    init_intake();
    init_inventory();
    init_match();
    init_refusals();
    init_request();
    init_review();
    init_surroundings();
    userOf = (account) => ({
      username: `system:serviceaccount:${account}`,
      groups: ["system:serviceaccounts", `system:serviceaccounts:${account.split(":")[0]}`, "system:authenticated"]
    });
    Cluster = class {
      constructor(policies, repository, options, services) {
        this.policies = policies;
        this.options = options;
        this.surroundings = new Surroundings(repository);
        let loaded;
        const data2 = () => {
          const objects = this.storedObjects();
          const replicated2 = policies.templates.some((template) => speaks(template, "admission")) ? objects : [];
          return {
            inventory: inventoryOf(objects),
            kubernetes: replicaOf(replicated2, (object) => this.surroundings.kindOf(object).plural)
          };
        };
        this.enforcer = new Enforcer(policies, options, services, {
          loaded: () => loaded,
          load() {
            loaded ??= services.stopwatch.stage("inventory", data2);
          }
        });
      }
      policies;
      options;
      surroundings;
      enforcer;
      admit(resource) {
        return this.admitAll([resource])[0];
      }
      admitAll(resources2) {
        const prepared = resources2.map((resource) => ({ resource, ...this.prepare(resource) }));
        const found = this.enforcer.run(prepared.flatMap(({ evaluations }) => evaluations));
        return prepared.map(({ evaluations, ...admission }) => {
          const violations = evaluations.flatMap((evaluation) => found.get(evaluation) ?? []);
          return {
            ...admission,
            violations: uniqueBy(violations, ({ key, details }) => key + JSON.stringify(details)),
            matched: new Set(evaluations.map(({ constraint }) => constraint))
          };
        });
      }
      prepare(resource) {
        const { object, earlier, change, kubeVersion: kubeVersion2 } = resource;
        const isMeant = ({ constraint }) => !isGatekeepers(resource) || constraint.match.kinds?.some(({ apiGroups }) => apiGroups?.includes(groupOf(object)));
        const intake = this.intakeOf(resource);
        const { problems } = intake;
        const on = (operation) => collecting(problems, () => intake.requests(operation).flatMap((each) => this.evaluationsOf(each, intake))) ?? [];
        if (isGatekeepers(resource) && !this.enforcer.constraintsFor(object).some(isMeant))
          return { evaluations: [], problems, refusals: [] };
        const evaluations = change === "removed" ? on("DELETE") : [...on("CREATE"), ...earlier && !change ? on("UPDATE") : [], ...this.byConftest(resource)];
        if (isGatekeepers(resource)) return { evaluations: evaluations.filter(isMeant), problems: [], refusals: [] };
        const kind = this.surroundings.kindOf(object, kubeVersion2);
        const isMistyped = kind.absence?.field === "kind";
        const refusals = change || this.options.asWritten && !isMistyped ? [] : refusalsOf(resource, kind, intake.faults);
        return isMistyped ? { evaluations, problems: [...problems, ...refusals], refusals: [] } : { evaluations, problems, refusals };
      }
      /** Conftest is no part of admission: it gets the object as it is written. */
      byConftest({ object }) {
        const request = requestFor(object);
        return this.enforcer.constraintsFor(object).filter(({ constraint }) => speaks(constraint.template, "conftest")).map((each) => ({ ...each, request, review: bareReview(object) }));
      }
      intakeOf(resource) {
        return new Intake(resource, this.policies, this.surroundings, this.options);
      }
      /** A cluster that holds an object holds its Namespace too, whether or not the repository has that. */
      storedObjects() {
        const store = (resource) => (
          // An object with a UID is from a dump, and has been through all of this.
          metadataOf(resource.object).uid && !this.options.asWritten ? this.surroundings.placed(resource.object, resource.namespace) : collecting([], () => this.intakeOf(resource).stored()) ?? []
        );
        const objects = this.surroundings.everything().flatMap(store);
        const homes = this.options.asWritten ? [] : unique(objects.flatMap((object) => namespaceOf(object) ?? []));
        return [...homes.flatMap((name) => store({ object: storedNamespace(name), origin: lineOrigin("") })), ...objects];
      }
      evaluationsOf(request, intake) {
        const { object, oldObject, operation } = request;
        const review = once(() => this.reviewOf(request));
        const reviewWithNamespace = once(() => ({
          ...review(),
          namespaceObject: namespaceOf(object) ? intake.namespaceOf(object).object : null
        }));
        const [labels, oldLabels] = [intake.namespaceLabels(object), intake.namespaceLabels(oldObject ?? object)];
        return this.enforcer.constraintsFor(object).flatMap(({ constraint, program: program2 }) => {
          const { template, match, name } = constraint;
          if (speaks(template, "conftest") || !coversOperation(template.operations, operation)) return [];
          const answer = oldObject && matches2(match, { object: oldObject }, oldLabels) || matches2(match, request, labels);
          if (answer === void 0) intake.noteUnknownNamespace(object, `constraint ${name} was not applied`);
          if (!answer) return [];
          const looksUpIt = program2.usesInventory && !this.options.asWritten && looksUpNamespaces(template);
          if ((program2.usesNamespace || looksUpIt) && !labels().known)
            intake.noteUnknownNamespace(object, `constraint ${name} saw only its name`);
          return [{ constraint, program: program2, request, review: program2.usesNamespace ? reviewWithNamespace() : review() }];
        });
      }
      reviewOf(request) {
        const { object, operation, account, expansion } = request;
        if (expansion && !this.options.asWritten) return { ...bareReview(object), operation };
        const userInfo = account ? userOf(account) : this.options.userInfo;
        return admissionReview(request, this.surroundings.kindOf(object).plural, userInfo);
      }
    };
  }
});

// src/change/baseline.ts
function selfExemption({ object, origin, earlier, change }) {
  const path46 = ["metadata", "labels", IGNORE_LABEL];
  const isAdded = !change && valueAt(object, path46) !== void 0 && valueAt(earlier?.object, path46) === void 0;
  if (!isAdded || !isKind(object, "", "Namespace")) return [];
  const message = `This label takes everything in ${nameOf(object)} out of Gatekeeper's reach, and Gatekeeper refuses it unless it runs with --exempt-namespace=${nameOf(object)}. Make sure that both are intended.`;
  return [asWarning(problemAt(origin, path46, message))];
}
var ENFORCING, Baseline;
var init_baseline = __esm({
  "src/change/baseline.ts"() {
    "use strict";
    init_cluster();
    init_collections();
    init_field_path();
    init_problem();
    init_report();
    init_resource();
    init_load2();
    init_reach();
    ENFORCING = [
      "skip",
      "engine",
      "workloadPods",
      "asWritten",
      "gitops",
      "kubeVersion",
      "namespace",
      "helm",
      "userInfo"
    ];
    Baseline = class {
      constructor(change, cluster, judgedByBase, services) {
        this.change = change;
        this.cluster = cluster;
        this.judgedByBase = judgedByBase;
        this.services = services;
      }
      change;
      cluster;
      judgedByBase;
      services;
      policiesChanged = once(() => {
        const { head, base } = this.change;
        const enforced = ({ options }) => JSON.stringify(ENFORCING.map((key) => options[key]));
        const [before, now] = [this.oldPolicies(), this.cluster.policies];
        return before !== now && before.digest() !== now.digest() || enforced(base) !== enforced(head);
      });
      /** Marks each violation as new or existing. */
      withStatus(admission) {
        const { resource, violations } = admission;
        const keyOf = ({ key, action: action2 }) => key + action2;
        const known = new Set(
          resource.earlier && violations.length > 0 ? this.oldCluster().admit(resource.earlier).violations.map(keyOf) : []
        );
        return {
          ...admission,
          violations: violations.map((each) => ({ ...each, status: known.has(keyOf(each)) ? "existing" : "new" }))
        };
      }
      /** Warns of each constraint that the change deletes or loosens although it would have flagged this changed object. */
      weakenings({ resource, violations }) {
        if (resource.change === "untouched") return [];
        if (!this.policiesChanged()) return selfExemption(resource);
        const idOf = ({ constraint }) => constraintId(constraint);
        const flagged = this.underOldPolicies().admit(resource).violations.filter(({ action: action2 }) => action2 !== "dryrun");
        const weakened = [...groupBy(flagged, idOf)].flatMap(([id, old]) => {
          const [{ constraint, action: action2 }] = old;
          const asStrict = violations.filter(
            (each) => idOf(each) === id && ACTIONS.indexOf(each.action) <= ACTIONS.indexOf(action2)
          );
          if (asStrict.length >= old.length) return [];
          const current = this.cluster.policies.constraints.find((each) => constraintId(each) === id);
          const object = `${describeRef(refOf(resource.object))} in ${resource.origin.file}`;
          const message = `This change ${current ? "loosens" : "deletes"} the constraint ${constraint.name}, which would have ${action2 === "deny" ? "denied" : "warned of"} its own ${object}. Make sure that is intended, or judge changes with policies-from: base.`;
          return [asWarning(problemAt((current ?? constraint).origin, ["metadata", "name"], message))];
        });
        return [...selfExemption(resource), ...weakened];
      }
      oldPolicies = once(() => {
        const { change, cluster } = this;
        const { head, base } = change;
        const readsChange = (repository) => repository.policySources((source) => change.readsChangedFile(source) || change.redelivers(source)).length > 0;
        const mayDiffer = () => change.has((file) => /\.rego$|\.gatelint\.ya?ml$/i.test(file) || file === head.options.config) || readsChange(head) || readsChange(base);
        return !this.judgedByBase && mayDiffer() ? loadPolicies(base, base.options, this.services.cache) : cluster.policies;
      });
      oldCluster = once(() => this.withOldPolicies(this.change.base));
      underOldPolicies = once(() => this.withOldPolicies(this.change.head));
      withOldPolicies(repository) {
        return new Cluster(this.oldPolicies(), repository, this.change.base.options, this.services);
      }
    };
  }
});

// src/change/change.ts
var import_node_util11, Change;
var init_change = __esm({
  "src/change/change.ts"() {
    "use strict";
    import_node_util11 = require("node:util");
    init_collections();
    init_resource();
    init_source();
    Change = class {
      constructor(head, base, files) {
        this.head = head;
        this.base = base;
        this.files = files;
      }
      head;
      base;
      files;
      touches(source) {
        const earlier = this.baseSources().get(source.id);
        const settingsOf = ({ options }) => [options.helm, options.kubeVersion];
        const isReconfigured = source.rendered && !(0, import_node_util11.isDeepStrictEqual)(settingsOf(this.head), settingsOf(this.base));
        if (isReconfigured || this.readsChangedFile(source)) return true;
        if (!earlier) return !this.base.isDelivered(source);
        return this.readsChangedFile(earlier) || source.delivery?.recipe() !== earlier.delivery?.recipe();
      }
      /** Whether a source of either version is missing from the other, or is delivered otherwise there. */
      redelivers(source) {
        if (!source.delivery) return this.head.isDelivered(source) !== this.base.isDelivered(source);
        const [now, before] = this.deliveries().map((all) => all.get(source.id)?.delivery);
        return !now || !before || now.recipe() !== before.recipe();
      }
      deliveries = once(
        () => [this.head, this.base].map(({ delivered }) => new Map(delivered.map((source) => [source.id, source])))
      );
      readsChangedFile({ inputs }) {
        return inputs.some((file) => this.files.has(file));
      }
      has(isIt) {
        return [...this.files].some(isIt);
      }
      /** Every object of a changed file, and every rendered object that differs, is touched. */
      resourcesOf(source) {
        const resources2 = manifestsOf(source);
        if (!this.touches(source))
          return resources2.map((resource) => ({ ...resource, earlier: resource, change: "untouched" }));
        const pairs = source.rendered ? this.pair([source], this.earlierVersionOf(source)) : this.plainPairs();
        return resources2.map((resource) => {
          const earlier = pairs.get(resource);
          const isSame = (source.rendered || !this.readsChangedFile(source)) && (0, import_node_util11.isDeepStrictEqual)(resource.object, earlier?.object);
          return { ...resource, earlier, change: isSame ? "untouched" : void 0 };
        });
      }
      /** The objects that the change takes out of the cluster. */
      removed() {
        const broken = new Set(
          this.touchedSources().filter((source) => source.load().problems.length > 0).map(({ id }) => id)
        );
        const remaining = new Set(
          this.touchedSources().flatMap(manifestsOf).map((each) => this.identityOf(each))
        );
        const earlier = this.replacedSources().filter(({ id }) => !broken.has(id));
        const goneFrom = (source) => manifestsOf(source).filter((resource) => !remaining.has(this.identityOf(resource))).map((resource) => ({ ...resource, change: "removed" }));
        return new Map(earlier.map((source) => [source, goneFrom(source)]));
      }
      baseSources = once(() => new Map(this.base.selected().map((source) => [source.id, source])));
      touchedSources = once(() => this.head.selected().filter((source) => this.touches(source)));
      replacedSources = once(() => {
        const kept = new Set(
          this.head.selected().filter((source) => !this.touches(source)).map(({ id }) => id)
        );
        return this.base.selected().filter(({ id }) => !kept.has(id));
      });
      /** A source's id changes with the way by which it is delivered. */
      earlierVersionOf({ id, file, delivery }) {
        const earlier = this.baseSources().get(id);
        return earlier ? [earlier] : this.replacedSources().filter((each) => each.file === file && (delivery ?? each.delivery));
      }
      /** Plain files are paired all at once, because objects move between them. */
      plainPairs = once(() => {
        const plain3 = (sources) => sources.filter(({ rendered: rendered3 }) => !rendered3);
        return this.pair(plain3(this.touchedSources()), plain3(this.replacedSources()));
      });
      pair(now, before) {
        const unclaimed = groupBy(before.flatMap(manifestsOf), (each) => this.identityOf(each));
        const resources2 = now.flatMap(manifestsOf);
        const pairs = /* @__PURE__ */ new Map();
        for (const anyFile of [false, true]) {
          for (const resource of resources2.filter((each) => !pairs.has(each))) {
            const candidates = unclaimed.get(this.identityOf(resource)) ?? [];
            const index = candidates.findIndex(({ origin }) => anyFile || origin.file === resource.origin.file);
            if (index >= 0) pairs.set(resource, candidates.splice(index, 1)[0]);
          }
        }
        return pairs;
      }
      identityOf({ object, namespace: namespace2 }) {
        return identityOf({ ...refOf(object), namespace: namespaceOf(object) ?? namespace2 ?? this.head.options.namespace });
      }
    };
  }
});

// src/change/selection.ts
function selectSources(repository, baseline) {
  if (!baseline)
    return repository.selected().map((source) => ({ ...source, load: () => ({ ...source.load(), resources: manifestsOf(source) }) }));
  const { change } = baseline;
  const coversUntouched = baseline.policiesChanged();
  const present2 = repository.selected().filter((source) => coversUntouched || change.touches(source)).map((source) => ({
    ...source,
    load: () => ({
      resources: change.resourcesOf(source).filter((each) => coversUntouched || each.change !== "untouched"),
      problems: source.load().problems.map((problem) => change.touches(source) ? problem : asWarning(problem))
    })
  }));
  const removed = repository.options.reviewDeletes ? [...change.removed()] : [];
  return [
    ...present2,
    ...removed.map(([source, resources2]) => ({ ...source, load: () => ({ resources: resources2, problems: [] }) }))
  ];
}
var init_selection = __esm({
  "src/change/selection.ts"() {
    "use strict";
    init_problem();
    init_source();
  }
});

// src/change/strays.ts
function strayWarnings(repository, change) {
  const message = "This belongs to no environment, so it was not checked. Add it to the paths of one, or exclude it.";
  return repository.selected().filter((source) => change?.touches(source) ?? true).flatMap(
    (source) => manifestsOf(source).every(isGatekeepers) ? source.load().problems.map(asWarning) : [{ level: "warning", file: source.file, message }]
  );
}
var init_strays = __esm({
  "src/change/strays.ts"() {
    "use strict";
    init_problem();
    init_load2();
    init_source();
  }
});

// src/gitops/clusters.ts
function clustersOf({ sources, destinations }, hasPolicies) {
  const all = unique(sources.flatMap(({ delivery }) => delivery?.cluster ?? []));
  const folders = all.filter((name) => !destinations.has(name));
  const bootstrapped = new Set(
    sources.filter(({ file }) => file.includes("/flux-system/")).map(({ delivery }) => delivery?.cluster)
  );
  const plain3 = folders.filter((folder) => /(^|\/)clusters?\//.test(folder) || bootstrapped.has(folder));
  const governed = () => unique(sources.filter(hasPolicies).map(({ delivery }) => delivery?.cluster));
  const counted = plain3.length > 0 || folders.length === 0 ? plain3 : governed().filter((name) => folders.includes(name ?? ""));
  return all.filter((name) => destinations.has(name) || counted.includes(name)).sort();
}
function clusterOf(source, { homes }, clusters) {
  const name = source.delivery ? source.delivery.cluster : homes.get(source.file);
  return name !== void 0 && clusters.includes(name) ? name : void 0;
}
var init_clusters = __esm({
  "src/gitops/clusters.ts"() {
    "use strict";
    init_collections();
  }
});

// src/run/placements.ts
function inCluster({ repository, deliveries }, name, clusters) {
  if (!deliveries) return repository;
  const home = (source) => clusterOf(source, deliveries, clusters);
  const sees = (source) => name === void 0 || (home(source) ?? name) === name;
  const isKnown = deliveries.sources.some((source) => home(source) === name);
  return repository.placed({
    deliveries,
    holds: (source) => home(source) === name,
    sees,
    enforces: (source) => !isKnown || sees(source)
  });
}
function inEnvironment({ repository, deliveries }, name, general) {
  const entries = general.environments.map((each) => ({ ...each, lists: pathMatcher(each.paths) }));
  const isInventory = pathMatcher(entries.flatMap(({ inventory = [] }) => inventory));
  const own = entries.find((each) => each.name === name);
  const owners = ({ file, delivery }) => [file, ...delivery?.through.toReversed() ?? []].reduce(
    (left, each) => {
      const listing = (left.length > 0 ? left : entries).filter(({ lists }) => lists(each));
      return listing.length > 0 ? listing : left;
    },
    entries.slice(0, 0)
  );
  const holds = (source) => own ? owners(source).includes(own) : owners(source).length === 0 && !isInventory(source.file);
  const clusters = once(() => new Set(deliveries?.sources.filter(holds).map(({ delivery }) => delivery?.cluster)));
  const enforces = ({ delivery }) => delivery?.cluster === void 0 || clusters().size === 0 || clusters().has(void 0) || clusters().has(delivery.cluster);
  return repository.placed({
    deliveries,
    holds,
    sees: holds,
    enforces,
    policiesAsWritten: own?.policies !== void 0
  });
}
var init_placements = __esm({
  "src/run/placements.ts"() {
    "use strict";
    init_clusters();
    init_collections();
    init_globs();
  }
});

// src/sources/kustomize/references.ts
function referencesOf(tree, folder, fields, origin) {
  const finder = new ReferenceFinder(tree, folder, origin);
  for (const field of [...RESOURCE_FIELDS, ...PLUGIN_FIELDS]) {
    for (const [index, entry] of asList(fields[field]).entries())
      if (typeof entry === "string") finder.addEntry(entry, [field, index], PLUGIN_FIELDS.includes(field));
  }
  finder.addFilesIn(fields);
  collecting(finder.found.problems, () => finder.addCharts(fields));
  return finder.found;
}
var import_node_path3, KUSTOMIZATION_NAMES, RESOURCE_FIELDS, PLUGIN_FIELDS, FILE_KEY, DATA_KEY2, REMOTE, OPT_IN, ReferenceFinder;
var init_references = __esm({
  "src/sources/kustomize/references.ts"() {
    "use strict";
    import_node_path3 = __toESM(require("node:path"), 1);
    init_field_path();
    init_json();
    init_problem();
    init_documents();
    KUSTOMIZATION_NAMES = ["kustomization.yaml", "kustomization.yml", "Kustomization"];
    RESOURCE_FIELDS = ["resources", "bases", "components"];
    PLUGIN_FIELDS = ["generators", "transformers", "validators"];
    FILE_KEY = /^(paths?|files|envs?|crds|configurations|patches(StrategicMerge)?|valuesFile|additionalValuesFiles)$/;
    DATA_KEY2 = /labels|annotations|pairs|fieldspecs|^fields$|valuesInline|^target/i;
    REMOTE = /^([a-z][\w+.-]*:\/\/|git::|[\w.-]+@[\w.-]+:|[\w-]+(\.[\w-]+)+[/:][\w.-]+\/[\w.-]+)/i;
    OPT_IN = "Vendor it, or opt in with allow-remote.";
    ReferenceFinder = class {
      constructor(tree, folder, origin) {
        this.tree = tree;
        this.folder = folder;
        this.origin = origin;
      }
      tree;
      folder;
      origin;
      found = { includes: [], files: [], problems: [], plugins: [], remote: [] };
      /** An entry is a file, a folder, or a plug-in's configuration written in place. */
      addEntry(entry, at, isPlugin) {
        let configurations = [];
        if (entry.includes("\n") || entry.startsWith("{"))
          configurations = readDocuments(this.origin.file, entry).documents;
        else {
          const file = this.add(entry, at, true);
          if (file && isPlugin) configurations = documentsOf(this.tree, file, this.found.problems);
        }
        if (!isPlugin) return;
        const plugin = configurations.map(({ value }) => asObject(value)).find(({ apiVersion }) => apiVersion !== "builtin");
        for (const { value } of configurations) this.addFilesIn(value, at, plugin !== void 0);
        if (!plugin) return;
        const message = `${asText(plugin.kind) ?? entry} is a plug-in, and plug-ins are never run, so what it makes or changes was not checked. Pipe the built output to gatelint check -, or exclude this folder.`;
        this.found.plugins.push({ at, problem: problemAt(this.origin, at, message) });
      }
      /** The fields of the kustomization, or of a built-in plug-in's configuration, that name files. */
      addFilesIn(value, at, isForeign = false) {
        for (const [where2, text3] of descendants(value)) {
          const key = where2.findLast((step) => typeof step === "string") ?? "";
          const isFileField = FILE_KEY.test(key) && !where2.some((step) => DATA_KEY2.test(String(step)));
          if (typeof text3 !== "string" || !text3 || !isFileField || /\n|: /.test(text3)) continue;
          const reference = key === "files" ? text3.slice(text3.indexOf("=") + 1) : text3;
          if (!isForeign || this.tree.kindOf(import_node_path3.default.posix.join(this.folder, reference)) === "file")
            this.add(reference, at ?? where2, false);
        }
      }
      addCharts({ helmGlobals, helmCharts }) {
        const home = import_node_path3.default.posix.join(this.folder, asText(asObject(helmGlobals).chartHome) ?? "charts");
        for (const [index, chart] of asList(helmCharts).map(asObject).entries()) {
          const problem = (message) => problemAt(this.origin, ["helmCharts", index], message);
          const name = asText(chart.name) ?? "";
          const versioned = `${name}-${asText(chart.version)}`;
          const files = [name, versioned].flatMap((each) => this.tree.walk(import_node_path3.default.posix.join(home, each)));
          const pulled = import_node_path3.default.posix.join(home, chart.version ? versioned : "", name, "Chart.yaml");
          this.found.files.push(...files);
          if ([...descendants({ ...chart, valuesInline: null })].some(([, value]) => asText(value)?.startsWith("-")))
            this.found.problems.push(
              problem("A field of this chart starts with -, so helm would take it for a flag. Change it.")
            );
          else if (chart.repo && !files.includes(pulled))
            this.found.remote.push({
              at: ["helmCharts", index],
              problem: problem(`The chart ${name} would have to be downloaded, so it was not checked. ${OPT_IN}`)
            });
        }
      }
      /** Gives the path if the reference is to a file. */
      add(reference, at, mayBeFolder) {
        const { tree, found, origin } = this;
        const target2 = import_node_path3.default.posix.join(this.folder, reference).replace(/(?<=.)\/$/, "");
        const kind = reference.includes("://") || import_node_path3.default.isAbsolute(reference) ? void 0 : tree.kindOf(target2);
        if (kind === "file") {
          found.files.push(target2);
          return target2;
        }
        const included = kind && KUSTOMIZATION_NAMES.map((name) => import_node_path3.default.posix.join(target2, name)).find((each) => tree.kindOf(each));
        if (included && mayBeFolder) found.includes.push(included);
        else if (!kind && REMOTE.test(reference))
          found.remote.push({
            at,
            problem: problemAt(origin, at, `${reference} is remote, so it was not checked. ${OPT_IN}`)
          });
        else {
          const wanted = mayBeFolder ? "a file or a folder with a kustomization" : "a file";
          found.problems.push(problemAt(origin, at, `${reference} is not ${wanted} here. Correct the path.`));
        }
        return void 0;
      }
    };
  }
});

// src/sources/kustomize/kustomization.ts
function readKustomization(tree, file) {
  const problems = [];
  const [document2] = documentsOf(tree, file, problems);
  const fields = asObject(document2?.value);
  if (!(asText(fields.apiVersion) ?? GROUP).startsWith(GROUP)) return void 0;
  const folder = import_node_path4.default.posix.dirname(file);
  const origin = document2?.origin() ?? lineOrigin(file);
  const references = referencesOf(tree, folder, fields, origin);
  problems.push(...references.problems);
  return { file, folder, fields, origin, ...references, problems };
}
var import_node_path4, GROUP;
var init_kustomization = __esm({
  "src/sources/kustomize/kustomization.ts"() {
    "use strict";
    import_node_path4 = __toESM(require("node:path"), 1);
    init_json();
    init_resource();
    init_documents();
    init_references();
    GROUP = "kustomize.config.k8s.io/";
  }
});

// src/sources/kustomize/layers.ts
function layersOf(tree, outer, seen = /* @__PURE__ */ new Set()) {
  if (seen.has(outer.file)) return [];
  seen.add(outer.file);
  const inner = outer.includes.toReversed().flatMap((file) => kustomizationAt(tree, file) ?? []);
  return [outer, ...inner.flatMap((each) => layersOf(tree, each, seen))];
}
var byTree, kustomizationAt, inputsOf;
var init_layers = __esm({
  "src/sources/kustomize/layers.ts"() {
    "use strict";
    init_collections();
    init_kustomization();
    byTree = /* @__PURE__ */ new WeakMap();
    kustomizationAt = (tree, file) => remember(
      remember(byTree, tree, () => /* @__PURE__ */ new Map()),
      file,
      () => readKustomization(tree, file)
    );
    inputsOf = (layers) => unique(layers.flatMap(({ file, files }) => [file, ...files]));
  }
});

// src/sources/sandbox.ts
function renderInSandbox(request) {
  const key = digestOf(
    request.commands,
    request.allowRemote,
    [...request.files].map(([file, bytes2]) => [file, sha256(bytes2)])
  );
  return remember(renderings, key, () => {
    const scratch = import_node_fs5.default.realpathSync(import_node_fs5.default.mkdtempSync(import_node_path5.default.join(import_node_os.default.tmpdir(), "gatelint-")));
    try {
      return run(request, scratch);
    } finally {
      import_node_fs5.default.rmSync(scratch, { recursive: true, force: true });
    }
  });
}
function run({ commands, files, allowRemote }, scratch) {
  const depth = [...files.keys()].reduce(
    (deepest, file) => Math.max(deepest, file.split("/").lastIndexOf("..") + 1),
    0
  );
  const root = import_node_path5.default.join(scratch, ...Array(depth + 1).fill("tree"));
  for (const [file, bytes2] of files) {
    import_node_fs5.default.mkdirSync(import_node_path5.default.dirname(import_node_path5.default.join(root, file)), { recursive: true });
    import_node_fs5.default.writeFileSync(import_node_path5.default.join(root, file), bytes2);
  }
  const passed = [...BASIC_ENVIRONMENT, ...allowRemote ? NETWORK_ENVIRONMENT : []].filter(
    (name) => process.env[name]
  );
  const nowhere = import_node_path5.default.join(scratch, "none");
  const env = {
    ...{
      HOME: scratch,
      TMPDIR: scratch,
      TEMP: scratch,
      KUBECONFIG: nowhere,
      HELM_PLUGINS: nowhere,
      GIT_TERMINAL_PROMPT: "0"
    },
    GIT_ALLOW_PROTOCOL: allowRemote ? "https:http:ssh" : "none",
    ...Object.fromEntries(passed.map((name) => [name, process.env[name]]))
  };
  for (const [program2 = "", ...args] of commands) {
    const options = {
      cwd: scratch,
      env,
      encoding: "utf8",
      maxBuffer: LONGEST_OUTPUT,
      timeout: LIMITS.renderSeconds * 1e3,
      killSignal: "SIGKILL"
    };
    const { error, status, stdout, stderr } = (0, import_node_child_process.spawnSync)(
      program2,
      args.map((arg) => arg.replace(/^(--[\w-]+=)?\{\}/, (_all, flag3 = "") => `${flag3}${root}`)),
      options
    );
    const code = error && "code" in error ? error.code : void 0;
    if (code === "ENOENT") continue;
    if (code === "ETIMEDOUT") return { error: `it ran for longer than the limit of ${LIMITS.renderSeconds} s` };
    if (error)
      return {
        error: code === "ENOBUFS" ? `its output is larger than the limit of ${LONGEST_OUTPUT / 2 ** 20} MB` : error.message
      };
    return status === 0 ? { output: stdout } : { error: tidy(stderr, root) || `it exited with ${status}` };
  }
  return { missing: true };
}
function tidy(stderr, root) {
  const fromError = stderr.slice(Math.max(0, stderr.search(/^error: /im))).replace(/^error: |\s*Use --debug flag.*/gis, "");
  return fromError.replaceAll(root + import_node_path5.default.sep, "").replaceAll(root, ".").replace(/\s+/g, " ").trim().replace(/\.$/, "").slice(0, 1e3);
}
var import_node_child_process, import_node_fs5, import_node_os, import_node_path5, BASIC_ENVIRONMENT, NETWORK_ENVIRONMENT, LONGEST_OUTPUT, renderings;
var init_sandbox = __esm({
  "src/sources/sandbox.ts"() {
    "use strict";
    import_node_child_process = require("node:child_process");
    import_node_fs5 = __toESM(require("node:fs"), 1);
    import_node_os = __toESM(require("node:os"), 1);
    import_node_path5 = __toESM(require("node:path"), 1);
    init_collections();
    init_digest();
    init_limits();
    BASIC_ENVIRONMENT = ["PATH", "PATHEXT", "SystemRoot"];
    NETWORK_ENVIRONMENT = [
      "HOME",
      "USERPROFILE",
      "APPDATA",
      "SSH_AUTH_SOCK",
      "SSL_CERT_FILE",
      "SSL_CERT_DIR",
      "HTTP_PROXY",
      "HTTPS_PROXY",
      "NO_PROXY"
    ];
    LONGEST_OUTPUT = 4 * LIMITS.fileMegabytes * 2 ** 20;
    renderings = new BoundedMap(2048);
  }
});

// src/sources/helm/chart.ts
function followed(tree, place2, file = place2, depth = 0) {
  const target2 = depth < DEEPEST_LINK ? tree.disk.linkTarget(file) : void 0;
  if (target2 === void 0) return [[place2, file]];
  return tree.walk(target2).flatMap((each) => followed(tree, import_node_path6.default.posix.join(place2, import_node_path6.default.posix.relative(target2, each)), each, depth + 1));
}
function chartAt(tree, folder, depth) {
  const inside = (...names) => import_node_path6.default.posix.join(folder, ...names);
  const valueOf2 = (file) => asObject(documentsOf(tree, inside(file), [])[0]?.value);
  const metadata = valueOf2("Chart.yaml");
  const dependencies = asList(metadata.dependencies ?? valueOf2("requirements.yaml").dependencies).map(asObject);
  const [templates = [], vendored = [], crds = []] = ["templates", "charts", "crds"].map(
    (name) => tree.walk(inside(name))
  );
  const texts3 = templates.map((file) => tree.skim(file)).filter((text3) => text3.includes(".Files"));
  const isUsed = (name) => /^(Chart|requirements)\.(yaml|lock)$|^values\.(yaml|schema\.json)$|^\.helmignore$/.test(name) || texts3.some((text3) => text3.includes(name) || /\.Files\.(Glob "\*|\w+ [^"])/.test(text3));
  const others = (texts3.length > 0 && folder !== "." ? tree.walk(folder) : tree.entriesOf(folder)).filter(
    (file) => isUsed(import_node_path6.default.posix.relative(folder, file).split("/")[0] ?? "")
  );
  const unpacked = vendored.filter((file) => import_node_path6.default.posix.relative(inside("charts"), file).replace(/^[^/]+/, "") === "/Chart.yaml").map((file) => import_node_path6.default.posix.dirname(file));
  const isVendored = (name = "") => vendored.some(
    (file) => file.startsWith(inside("charts", `${name}/`)) || file.startsWith(inside("charts", `${name}-`))
  );
  const linked = dependencies.filter(({ name, repository }) => /^file:\/\/[^/]/.test(asText(repository) ?? "") && !isVendored(asText(name))).map(({ repository }) => inside(asText(repository)?.slice("file://".length) ?? "").replace(/\/$/, "")).filter((each) => tree.kindOf(import_node_path6.default.posix.join(each, "Chart.yaml")));
  const subcharts = (depth < DEEPEST2 ? unique([...unpacked, ...linked]) : []).flatMap((each) => {
    const chart = chartAt(tree, each, depth + 1);
    const aliases = dependencies.filter(({ name }) => name === chart.name).map(({ alias }) => asText(alias) ?? chart.name);
    return (aliases.length > 0 ? aliases : [chart.name]).map((name) => ({
      name,
      chart,
      linked: linked.includes(each)
    }));
  });
  const locked = asList(valueOf2("Chart.lock").dependencies).map(asObject);
  const remoteDependencies = uniqueBy(dependencies, ({ name }) => name).map(({ name, repository, version }) => ({
    name: asText(name) ?? "",
    address: asText(repository) ?? "",
    version: asText(locked.find((each) => each.name === name)?.version ?? version)
  })).filter(({ name, address }) => /^(https?|oci):/.test(address) && !isVendored(name));
  const found = [...others, ...templates, ...vendored, ...crds].flatMap((file) => followed(tree, file));
  const links = new Map(found.filter(([place2, file]) => place2 !== file));
  const files = unique([...found.map(([, file]) => file), ...subcharts.flatMap(({ chart }) => chart.files)]);
  return {
    folder,
    name: asText(metadata.name) ?? "",
    isLibrary: metadata.type === "library",
    files,
    links,
    remoteDependencies,
    subcharts
  };
}
function layoutOf(chart, at = chart.folder) {
  const placed = (place2, file) => [
    import_node_path6.default.posix.join(at, import_node_path6.default.posix.relative(chart.folder, place2)),
    file
  ];
  const own = chart.files.map((file) => placed(file, file));
  const below2 = chart.subcharts.flatMap(
    ({ chart: sub, linked }) => layoutOf(
      sub,
      import_node_path6.default.posix.join(
        at,
        linked ? `charts/${import_node_path6.default.posix.basename(sub.folder)}` : import_node_path6.default.posix.relative(chart.folder, sub.folder)
      )
    )
  );
  return [
    ...own.filter(([, file]) => at === chart.folder || !import_node_path6.default.posix.relative(chart.folder, file).startsWith("../")),
    ...[...chart.links].map(([place2, file]) => placed(place2, file)),
    ...below2
  ];
}
function resolveTemplate(top, name) {
  const charts = [top];
  let chart = top;
  let steps = name.split("/").slice(1);
  while (steps[0] === "charts") {
    const sub = chart.subcharts.find((each) => each.name === steps[1]);
    if (!sub) return { file: import_node_path6.default.posix.join(chart.folder, "Chart.yaml"), charts };
    charts.push(chart = sub.chart);
    steps = steps.slice(2);
  }
  const place2 = import_node_path6.default.posix.join(chart.folder, ...steps);
  return { file: chart.links.get(place2) ?? place2, charts };
}
var import_node_path6, DEEPEST2, DEEPEST_LINK, byTree2, readChart;
var init_chart = __esm({
  "src/sources/helm/chart.ts"() {
    "use strict";
    import_node_path6 = __toESM(require("node:path"), 1);
    init_collections();
    init_json();
    init_documents();
    DEEPEST2 = 16;
    DEEPEST_LINK = 3;
    byTree2 = /* @__PURE__ */ new WeakMap();
    readChart = (tree, folder) => remember(
      remember(byTree2, tree, () => /* @__PURE__ */ new Map()),
      folder,
      () => chartAt(tree, folder, 0)
    );
  }
});

// src/sources/steps.ts
function stepped(resource, object, placer) {
  const { origin } = resource;
  if (!placer) return { ...resource, object };
  const place2 = (...args) => placer(...args) ?? origin.place(...args);
  const edit = (change) => placer(change.path) ? void 0 : origin.edit?.(change);
  return { ...resource, object, origin: { file: origin.file, place: place2, edit } };
}
function withMetadata(resource, added, written) {
  const metadata = { ...metadataOf(resource.object) };
  for (const key of ["labels", "annotations"])
    if (added[key]) metadata[key] = { ...asObject(metadata[key]), ...asObject(added[key]) };
  const placer = ([first, ...path46], row, message) => first === "metadata" && path46.length === 2 && valueAt(added, path46) !== void 0 ? written?.place(path46, row, message) : void 0;
  return stepped(resource, { ...resource.object, metadata }, written && placer);
}
function withFallbackNamespace(resource, namespace2, written) {
  if (!namespace2 || valueAt(resource.object, NAMESPACE2)) return resource;
  const object = changed(resource.object, { path: NAMESPACE2, value: namespace2 });
  return stepped(
    resource,
    object,
    (path46, _row, message) => startsWith(path46, NAMESPACE2) ? written.place([], void 0, message) : void 0
  );
}
var originUnder, NAMESPACE2;
var init_steps = __esm({
  "src/sources/steps.ts"() {
    "use strict";
    init_field_path();
    init_json();
    init_resource();
    originUnder = (origin, ...start) => ({
      file: origin.file,
      place: (path46, row, message) => origin.place([...start, ...path46], row, message)
    });
    NAMESPACE2 = ["metadata", "namespace"];
  }
});

// src/sources/helm/capabilities.ts
function kindsInRepository(tree, chartText) {
  const all = remember(
    definers,
    tree,
    () => tree.files().filter(isDataFile).flatMap((file) => {
      const text3 = tree.skim(file);
      const groups = text3.includes("CustomResourceDefinition") ? [...text3.matchAll(/\bgroup["']?: *["']?([\w-]+\.[\w.-]+)/g)].map(([, group = ""]) => group) : [];
      if (text3.includes("ConstraintTemplate")) groups.push("constraints.gatekeeper.sh");
      return groups.length > 0 ? { file, groups: unique(groups) } : [];
    })
  );
  const wanted = all.filter(({ groups }) => groups.some((group) => chartText.includes(group)));
  return kindsDefinedBy(
    wanted.flatMap(
      ({ file }) => fileSource(tree, file).load().resources.map(({ object }) => object)
    )
  );
}
function apiVersionsFor(tree, chartText, kubeVersion2, more) {
  const kinds = [...servedKinds(minorOf(kubeVersion2)), ...GATEKEEPERS, ...kindsInRepository(tree, chartText), ...more];
  const versions = kinds.map((each) => each.replace(/\/[A-Z]\w*$/, ""));
  return unique([...kinds, ...versions]).filter((each) => /^[\w./-]+$/.test(each)).sort();
}
var GATEKEEPERS, kindsDefinedBy, definers;
var init_capabilities = __esm({
  "src/sources/helm/capabilities.ts"() {
    "use strict";
    init_kinds();
    init_collections();
    init_field_path();
    init_json();
    init_manifests();
    init_source();
    GATEKEEPERS = [
      "templates.gatekeeper.sh/v1/ConstraintTemplate",
      "templates.gatekeeper.sh/v1beta1/ConstraintTemplate",
      "config.gatekeeper.sh/v1alpha1/Config",
      "syncset.gatekeeper.sh/v1alpha1/SyncSet",
      "expansion.gatekeeper.sh/v1alpha1/ExpansionTemplate",
      ...["Assign", "AssignMetadata", "ModifySet"].map((kind) => `mutations.gatekeeper.sh/v1/${kind}`)
    ];
    kindsDefinedBy = (objects) => objects.flatMap(({ kind, spec: spec2 }) => {
      if (kind === "ConstraintTemplate")
        return `constraints.gatekeeper.sh/v1beta1/${asText(valueAt(spec2, ["crd", "spec", "names", "kind"]))}`;
      const { group, names, versions } = asObject(spec2);
      const served = kind === "CustomResourceDefinition" ? asObjects(versions).filter((each) => each.served !== false) : [];
      return served.map(({ name }) => `${asText(group)}/${asText(name)}/${asText(asObject(names).kind)}`);
    });
    definers = /* @__PURE__ */ new WeakMap();
  }
});

// src/sources/helm/random.ts
function withoutChance(text3) {
  if (!MENTION.test(text3)) return text3;
  return text3.replace(
    /\{\{[^]*?(?:\}\}|$)/g,
    (action2) => action2.replace(STRING_OR_CALL, (whole2, name) => name && STAND_INS[name] || whole2)
  );
}
var firstOf, STAND_INS, NAMES2, MENTION, STRING_OR_CALL;
var init_random = __esm({
  "src/sources/helm/random.ts"() {
    "use strict";
    init_stand_ins();
    firstOf = (characters) => `printf \`%.[2]*[1]s\` (repeat 200 \`${characters}\`)`;
    STAND_INS = {
      randAlphaNum: firstOf(RANDOM_SUFFIX),
      randAscii: firstOf(RANDOM_SUFFIX),
      randAlpha: firstOf("xqkzp"),
      randNumeric: firstOf("73921"),
      uuidv4: "(print `00000000-0000-4000-8000-000000000000`)",
      now: `(toDate \`2006-01-02T15:04:05Z07:00\` \`${CREATION_TIME}\`)`
    };
    NAMES2 = Object.keys(STAND_INS).join("|");
    MENTION = new RegExp(`\\b(?:${NAMES2})\\b`);
    STRING_OR_CALL = new RegExp(String.raw`"(?:[^"\\\n]|\\.)*"|${"`[^`]*`"}|(?<![\w.$])(${NAMES2})\b`, "g");
  }
});

// src/sources/helm/values.ts
function valuesIn(tree, file) {
  const problems = [];
  const documents = documentsOf(tree, file, problems);
  if (problems.length > 0) throw new ProblemError(...problems);
  return documents.map((document2) => ({ value: document2.value, origin: document2.origin() }));
}
function valuesInText(text3, holder) {
  const { documents, problems } = readDocuments(holder.file, text3);
  const [problem] = problems;
  if (problem) throw new ProblemError(problemAt(holder, [], problem.message, problem.line));
  const originOf = (document2) => ({
    file: holder.file,
    place: (path46, row, message) => holder.place([], document2.place(path46, row).line, message)
  });
  return documents.map((document2) => ({ value: document2.value, origin: originOf(document2) }));
}
function pathOfName(name) {
  return [...name.matchAll(/\[(\d{1,4})\]|((?:\\.|[^.[\\])+)/g)].map(
    ([, index, key = ""]) => index ? Number(index) : key.replace(/\\(.)/g, "$1")
  );
}
function typed(text3) {
  if (/^(true|false|null)$/i.test(text3)) return JSON.parse(text3.toLowerCase());
  return /^(0|-?[1-9]\d{0,14})$/.test(text3) ? Number(text3) : text3;
}
function setting(name, text3, isString, written) {
  const read4 = (each) => isString ? each : typed(each);
  const value = /^\{[^]*\}$/.test(text3) && !isString ? text3.slice(1, -1).split(",").filter(Boolean).map(read4) : read4(text3);
  return {
    value,
    setAt: pathOfName(name),
    origin: { file: written.file, place: (_path, row, message) => written.place([], row, message) }
  };
}
function mergedValues(layers) {
  const set = (root, path46, value) => path46.reduce((result, step, depth) => {
    const parent = path46.slice(0, depth);
    if (typeof step !== "number") return depth < path46.length - 1 ? result : changed(result, { path: path46, value });
    const items = asList(valueAt(result, parent));
    const padded = changed(result, {
      path: parent,
      value: [...items, ...Array(Math.max(0, step + 1 - items.length)).fill(null)]
    });
    return depth < path46.length - 1 ? padded : changed(padded, { path: path46, value });
  }, root);
  return layers.reduce(
    (all, { value, setAt }) => setAt ? set(all, setAt, value) : asObject(merged(all, asObject(value))),
    {}
  );
}
var init_values4 = __esm({
  "src/sources/helm/values.ts"() {
    "use strict";
    init_field_path();
    init_json();
    init_problem();
    init_documents();
  }
});

// src/sources/helm/render.ts
function renderChart(tree, chart, release3, replaced2 = /* @__PURE__ */ new Map()) {
  const chartFile = import_node_path7.default.posix.join(chart.folder, "Chart.yaml");
  const result = renderInSandbox(requestFor2(tree, chart, release3, replaced2));
  if ("missing" in result)
    throw failure(
      "helm is not on the PATH, so this chart was not rendered. Install Helm, or exclude the chart.",
      chartFile
    );
  if ("error" in result) throw renderFailure(chart, chartFile, result.error);
  const { documents, problems } = readDocuments(chartFile, result.output);
  let template = NO_TEMPLATE;
  const objects = documents.flatMap((document2) => {
    template = /^# Source: (.+)/m.exec(document2.text)?.[1] ?? template;
    return resourcesIn(document2, problems).map((resource) => ({ ...resource, template }));
  });
  const inOutput = ({ level, file, message }) => ({
    level,
    file,
    message: `In this chart's output: ${message}`
  });
  return { objects, problems: problems.map(inOutput) };
}
function requestFor2(tree, chart, release3, replaced2) {
  const {
    name,
    namespace: namespace2,
    defaults,
    apiVersions = [],
    allowRemote = false,
    kubeVersion: kubeVersion2 = `1.${minorOf()}.0`
  } = release3;
  const contents = tree.copyOf(chart.files);
  for (const file of chart.files.filter(
    (each) => /\.(ya?ml|tpl|txt)$/.test(each) && !/(^|\/)values\.yaml$/.test(each)
  )) {
    const [text3, steady] = [tree.skim(file), withoutChance(tree.skim(file))];
    if (steady !== text3) contents.set(file, Buffer.from(steady));
  }
  for (const [file, text3] of replaced2) contents.set(file, Buffer.from(text3));
  const files = new Map(layoutOf(chart).map(([place2, file]) => [place2, contents.get(file) ?? Buffer.alloc(0)]));
  files.set(VALUES, Buffer.from(textOf2(release3.values)));
  if (defaults) files.set(import_node_path7.default.posix.join(chart.folder, "values.yaml"), Buffer.from(textOf2(defaults)));
  const hasRemoteSchema = chart.files.some(
    (file) => file.endsWith(".schema.json") && /"\$ref"\s*:\s*"\w+:/.test(tree.skim(file))
  );
  const flags = [
    "--include-crds",
    "--skip-tests",
    `--namespace=${namespace2}`,
    `--kube-version=${kubeVersion2}`,
    `--values={}/${VALUES}`
  ];
  if (apiVersions.length > 0) flags.push(`--api-versions=${apiVersions.join()}`);
  if (release3.isUpgrade) flags.push("--is-upgrade");
  if (allowRemote) flags.push("--dependency-update");
  else if (hasRemoteSchema) flags.push("--skip-schema-validation");
  return { commands: [["helm", "template", ...flags, "--", name, `{}/${chart.folder}`]], files, allowRemote };
}
function renderFailure(chart, chartFile, error) {
  const [, name = NO_TEMPLATE, line2] = /([^\s("]+\/templates\/[^\s:)"]+)(?::(\d+))?/.exec(error) ?? [];
  const { file } = resolveTemplate(chart, name);
  const remedy = error.includes("missing in charts/") ? "Run helm dependency build first, or opt in to downloads with allow-remote." : "Correct it, or give the chart its values: where it is deployed, or under helm in .gatelint.yaml.";
  const row = line2 && file !== chartFile ? Number(line2) : void 0;
  return failure(`Helm cannot render this chart: ${error}. ${remedy}`, file, row);
}
var import_node_path7, NO_TEMPLATE, VALUES, textOf2;
var init_render = __esm({
  "src/sources/helm/render.ts"() {
    "use strict";
    import_node_path7 = __toESM(require("node:path"), 1);
    init_kinds();
    init_problem();
    init_documents();
    init_manifests();
    init_sandbox();
    init_chart();
    init_random();
    init_values4();
    NO_TEMPLATE = "./Chart.yaml";
    VALUES = ".gatelint-values.json";
    textOf2 = (layers) => JSON.stringify(
      mergedValues(layers),
      (_key, value) => typeof value === "string" ? withoutChance(value) : value
    ).replace(/[\x7f-\x9f\u2028\u2029\ufeff]/g, (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, "0")}`);
  }
});

// src/sources/helm/template-lines.ts
function lineInTemplate(text3, kind, path46, namesOfItems) {
  const open2 = [];
  let best;
  let isRightKind = true;
  const itemNames = /* @__PURE__ */ new Map();
  const consider = (line2, column) => {
    const fits = open2.length <= path46.length && open2.every(
      ({ step }, depth) => step === path46[depth] || typeof step === "number" && typeof path46[depth] === "number"
    );
    if (!fits || !isRightKind) return;
    const agreement = open2.reduce((total, entry, depth) => {
      const name = itemNames.get(entry);
      if (name === void 0) return total + Number(entry.step === path46[depth]);
      return total + (name === namesOfItems[depth] ? 2 : -1e3);
    }, 0);
    const score = open2.length * 100 + agreement;
    if (score > (best?.score ?? 0)) best = { line: line2, column, depth: open2.length, score };
  };
  text3.split("\n").forEach((source, index) => {
    const [, spaces = "", dash, key, rest = ""] = LINE.exec(source) ?? [];
    if (source.startsWith("---")) [open2.length, isRightKind] = [0, true];
    const column = spaces.length + (dash?.length ?? 0);
    const enter = (indent2, step) => {
      while ((open2.at(-1)?.indent ?? -1) >= indent2) open2.pop();
      open2.push({ indent: indent2, step: step(open2.at(-1)), items: 0 });
    };
    const literal2 = rest.includes("{{") ? void 0 : rest.replace(/ #.*|["']/g, "").trim();
    if (key === "kind" && column === 0 && literal2) isRightKind = literal2 === kind;
    if (dash) enter(spaces.length + 0.5, (parent) => parent ? parent.items++ : 0);
    const item = open2.findLast(({ indent: indent2 }) => indent2 < column);
    if (key === "name" && literal2 && typeof item?.step === "number") itemNames.set(item, literal2);
    if (dash) consider(index + 1, column + 1);
    if (!key) return;
    enter(column, () => key);
    consider(index + 1, column + 1);
  });
  return best;
}
var LINE;
var init_template_lines = __esm({
  "src/sources/helm/template-lines.ts"() {
    "use strict";
    LINE = /^( *)(- +)?(?:["']?([\w./-]+)["']?:(?: +|$))?(.*)$/;
  }
});

// src/sources/helm/values-lines.ts
function placeInValues(layers, field, message) {
  const { path: path46, value } = field;
  const words = (typeof value === "string" ? message.replaceAll(value, "") : message).split(/\W+/);
  const candidates = layers.flatMap(
    (layer) => [...layer.setAt ? [[[], layer.value]] : [], ...descendants(layer.value)].filter(([, written]) => mayGive(written, value)).map(([at, written]) => ({ layer, at, written, name: [...layer.setAt ?? [], ...at] }))
  );
  const likeliest = sortBy(candidates, ({ name, written }) => [
    -sharedEnding(name, path46),
    // Of an image's repository and tag, the one that the message speaks of.
    -Number(written !== value && words.some((word) => word === name.at(-1) || word === written)),
    -Number(typeof value === "string" && typeof written === "string" && value.startsWith(written)),
    -JSON.stringify(written).length
  ]);
  const source = likeliest.slice(0, MOST_RENDERS).find(({ layer, at, name, written }) => {
    const after = field.valueWith(layer, changed(layer.value, { path: at, value: varied(written) }));
    const isSwitch = typeof written === "boolean" && name.at(-1) === path46.at(-1);
    return (after !== void 0 || isSwitch) && !(0, import_node_util12.isDeepStrictEqual)(after, value);
  });
  return source && withOwnLineOnly(source.layer.origin.place(source.at, void 0, message));
}
function withOwnLineOnly({ frame, ...place2 }) {
  const lines = frame?.lines.slice(place2.line - frame.line).slice(0, 1);
  return { ...place2, frame: lines && { line: place2.line, lines } };
}
function mayGive(written, value) {
  if (isCollection(written) || isCollection(value)) return (0, import_node_util12.isDeepStrictEqual)(written, value);
  if (written === null || written === "") return written === value;
  return String(written) === String(value) || typeof value === "string" && typeof written !== "boolean" && value.includes(String(written));
}
function varied(value) {
  if (typeof value === "boolean") return !value;
  if (typeof value === "number") return value + 1;
  if (!isCollection(value)) return `${value ?? ""}x`;
  return Array.isArray(value) ? [...value, value[0] ?? "x"] : { ...value, gatelint: "x" };
}
function sharedEnding(one, other) {
  const differing = one.toReversed().findIndex((step, index) => step !== other.at(-1 - index));
  return differing < 0 ? one.length : differing;
}
var import_node_util12, MOST_RENDERS;
var init_values_lines = __esm({
  "src/sources/helm/values-lines.ts"() {
    "use strict";
    import_node_util12 = require("node:util");
    init_collections();
    init_field_path();
    init_json();
    MOST_RENDERS = 6;
  }
});

// src/sources/helm/origin.ts
function helmOrigin(tree, chart, release3, all, rendered3) {
  const { object } = rendered3;
  const { file, charts } = resolveTemplate(chart, rendered3.template);
  const siblingsIn = (objects) => objects.filter((each) => each.template === rendered3.template && each.object.kind === object.kind);
  const inValues = (fieldPath, message, row) => {
    const valueIn = (each) => {
      const value = valueAt(each, fieldPath);
      return row !== void 0 && typeof value === "string" ? value.split("\n")[row - 1] : value;
    };
    const files = charts.slice(release3.defaults ? 1 : 0).map(({ folder }) => import_node_path8.default.posix.join(folder, "values.yaml"));
    const own = files.flatMap((each) => collecting([], () => valuesIn(tree, each)) ?? []);
    const valueWith = (layer, value) => {
      const swapped = (layers2) => layers2?.map((each) => each === layer ? { ...layer, value } : each);
      const varied2 = { ...release3, values: swapped(release3.values) ?? [], defaults: swapped(release3.defaults) };
      const replaced2 = new Map(own.includes(layer) ? [[layer.origin.file, JSON.stringify(value)]] : []);
      const again = collecting([], () => renderChart(tree, chart, varied2, replaced2));
      return valueIn(siblingsIn(again?.objects ?? [])[siblingsIn(all).indexOf(rendered3)]?.object);
    };
    const layers = [...release3.values.toReversed(), ...(release3.defaults ?? []).toReversed(), ...own];
    return placeInValues(layers, { path: fieldPath, value: valueIn(object), valueWith }, message);
  };
  const inTemplate = (fieldPath, row) => {
    const text3 = tree.text(file)?.text ?? "";
    const names = fieldPath.map((_step, depth2) => valueAt(object, [...fieldPath.slice(0, depth2 + 1), "name"]));
    const { line: line2, column, depth } = lineInTemplate(text3, object.kind, fieldPath, names) ?? FIRST_LINE;
    if (row !== void 0) return { file, line: depth === fieldPath.length ? line2 + row : line2, column };
    const frame = depth > 0 ? { line: line2, lines: text3.split("\n", line2).slice(-1) } : void 0;
    return { file, line: line2, column, frame, excerpt: rendered3.origin.place(fieldPath).frame?.lines.join("\n") };
  };
  return {
    file,
    place: (fieldPath, row, message) => (message === void 0 ? void 0 : inValues(fieldPath, message, row)) ?? inTemplate(fieldPath, row)
  };
}
var import_node_path8, FIRST_LINE;
var init_origin = __esm({
  "src/sources/helm/origin.ts"() {
    "use strict";
    import_node_path8 = __toESM(require("node:path"), 1);
    init_field_path();
    init_problem();
    init_chart();
    init_render();
    init_template_lines();
    init_values_lines();
    init_values4();
    FIRST_LINE = { line: 1, column: 1, depth: 0 };
  }
});

// src/sources/helm/release.ts
function resourcesOfRelease(tree, chart, given, upgrades = false) {
  const text3 = chart.files.map((file) => file.endsWith(".tgz") ? "APIVersions" : tree.skim(file)).join("\n") + JSON.stringify(given.values.map(({ value }) => value));
  const knowing = (kinds) => text3.includes("APIVersions") ? {
    ...given,
    apiVersions: apiVersionsFor(tree, text3, given.kubeVersion, [...given.apiVersions ?? [], ...kinds])
  } : given;
  const render2 = (release4) => {
    const { objects, problems } = renderChart(tree, chart, release4);
    const resources2 = objects.map((each) => ({
      object: each.object,
      target: chart.folder,
      namespace: release4.namespace,
      kubeVersion: release4.kubeVersion,
      origin: helmOrigin(tree, chart, release4, objects, each),
      isFromCrds: !each.template.includes("/templates/")
    }));
    return { resources: resources2, problems };
  };
  const release3 = knowing(
    text3.includes("APIVersions") ? kindsDefinedBy(renderChart(tree, chart, knowing([])).objects.map(({ object }) => object)).filter(
      (kind) => text3.includes(kind.split("/")[0] ?? "")
    ) : []
  );
  const installed2 = render2(release3);
  if (!upgrades || !/\.Release\.Is(Upgrade|Install)/.test(text3)) return installed2;
  const upgraded = collecting([], () => render2({ ...release3, isUpgrade: true }))?.resources ?? [];
  return {
    ...installed2,
    resources: uniqueBy([...installed2.resources, ...upgraded], ({ object }) => JSON.stringify(object))
  };
}
function asInstalled(resource, { name, namespace: namespace2 }) {
  if (resource.isFromCrds || hookOf(resource) !== void 0) return resource;
  return withMetadata(resource, {
    labels: { "app.kubernetes.io/managed-by": "Helm" },
    annotations: { "meta.helm.sh/release-name": name, "meta.helm.sh/release-namespace": namespace2 }
  });
}
var hookOf;
var init_release = __esm({
  "src/sources/helm/release.ts"() {
    "use strict";
    init_collections();
    init_field_path();
    init_json();
    init_problem();
    init_steps();
    init_capabilities();
    init_origin();
    init_render();
    hookOf = ({ object }) => asText(valueAt(object, ["metadata", "annotations", "helm.sh/hook"]));
  }
});

// src/sources/kustomize/charts.ts
function chartResourcesOf(tree, layer, kubeVersion2) {
  const { folder, fields, origin } = layer;
  const home = import_node_path9.default.posix.join(folder, asText(asObject(fields.helmGlobals).chartHome) ?? "charts");
  return remember(
    rendered,
    layer,
    () => asObjects(fields.helmCharts).flatMap((entry, index) => {
      const name = asText(entry.name) ?? "";
      const chart = [name, `${name}-${asText(entry.version)}/${name}`].map((each) => import_node_path9.default.posix.join(home, each)).find((each) => tree.kindOf(`${each}/Chart.yaml`));
      const inFiles = (files) => files.flatMap((file) => valuesIn(tree, import_node_path9.default.posix.join(folder, file)));
      const release3 = () => ({
        name: asText(entry.releaseName) ?? "release-name",
        namespace: asText(entry.namespace ?? fields.namespace) ?? "default",
        kubeVersion: asText(entry.kubeVersion) ?? kubeVersion2,
        values: [
          ...inFiles(asTexts([entry.valuesFile ?? null])),
          { value: asObject(entry.valuesInline), origin: originUnder(origin, "helmCharts", index, "valuesInline") },
          ...inFiles(asTexts(entry.additionalValuesFiles))
        ]
      });
      return chart && collecting([], () => resourcesOfRelease(tree, readChart(tree, chart), release3()).resources) || [];
    })
  );
}
var import_node_path9, rendered;
var init_charts = __esm({
  "src/sources/kustomize/charts.ts"() {
    "use strict";
    import_node_path9 = __toESM(require("node:path"), 1);
    init_collections();
    init_json();
    init_problem();
    init_chart();
    init_release();
    init_values4();
    init_steps();
    rendered = /* @__PURE__ */ new WeakMap();
  }
});

// src/sources/kustomize/generators.ts
function placeInGenerator(tree, { fields, folder, origin }, object, [field, key], row = 1) {
  const list2 = { ConfigMap: "configMapGenerator", Secret: "secretGenerator" }[object.kind] ?? "helmCharts";
  const entries = asList(fields[list2]).map(asObject);
  const index = Math.max(
    0,
    entries.findIndex(({ name }) => nameOf(object).includes(asText(name) ?? ""))
  );
  if (field !== "data" || key === void 0) return origin.place([list2, index]);
  const { files, envs, literals } = entries[index] ?? {};
  const inFile = (written, line2) => ({ file: import_node_path10.default.posix.join(folder, written), line: line2, column: 1 });
  const assigns = (text3) => text3.startsWith(`${key}=`);
  const file = asTexts(files).find((each) => assigns(each) || import_node_path10.default.posix.basename(each) === key);
  if (file) return inFile(file.slice(file.indexOf("=") + 1), row);
  for (const each of asTexts(envs)) {
    const line2 = tree.skim(import_node_path10.default.posix.join(folder, each)).split("\n").findIndex(assigns) + 1;
    if (line2 > 0) return inFile(each, line2);
  }
  const literal2 = asTexts(literals).findIndex(assigns);
  return origin.place([list2, index, ...literal2 < 0 ? [] : ["literals", literal2]]);
}
var import_node_path10;
var init_generators = __esm({
  "src/sources/kustomize/generators.ts"() {
    "use strict";
    import_node_path10 = __toESM(require("node:path"), 1);
    init_json();
    init_resource();
  }
});

// src/sources/kustomize/patches.ts
function patchesOf(tree, { fields, folder, origin, file }) {
  return ["patchesStrategicMerge", "patches", "patchesJson6902"].flatMap(
    (field) => asList(fields[field]).flatMap((entry, index) => {
      const { path: named2, patch, target: target2 } = typeof entry === "string" ? spelledOut(entry) : asObject(entry);
      const selector2 = isObject(target2) ? target2 : void 0;
      if (typeof named2 === "string") {
        const documents2 = documentsOf(tree, import_node_path11.default.posix.join(folder, named2), []);
        return documents2.map((document2) => ({
          value: document2.value,
          target: selector2,
          place: (at, row) => document2.place(at, row)
        }));
      }
      const holder = typeof entry === "string" ? [field, index] : [field, index, "patch"];
      const { documents } = readDocuments(file, asText(patch) ?? "");
      return documents.map((document2) => ({
        value: document2.value,
        target: selector2,
        place: (at, row, message) => origin.place(holder, document2.place(at, row).line, message)
      }));
    })
  );
}
function aimsAt({ value, target: target2 }, object, writtenName) {
  const fits = (pattern2, ...names) => {
    try {
      return typeof pattern2 !== "string" || names.some((name2) => re2(`^(?:${pattern2})$`).test(name2));
    } catch {
      return false;
    }
  };
  const { kind, name } = target2 ?? { kind: childOf(value, "kind"), name: nameOf(asObject(value)) };
  const isHalfRenamed = typeof name === "string" && name.includes(writtenName) && nameOf(object).includes(name);
  return fits(kind, object.kind) && (isHalfRenamed || fits(name, writtenName, nameOf(object)));
}
function patchWritings(tree, layer, object, writtenName, fieldPath) {
  const within2 = (patch, holder, depth) => {
    const source = valueAt(patch.value, holder);
    const rest = pathIn(source, valueAt(object, fieldPath.slice(0, depth)), fieldPath.slice(depth));
    const value = rest.length === fieldPath.length - depth ? valueAt(source, rest) : void 0;
    return value === void 0 ? [] : [{ value, place: (row, message) => patch.place([...holder, ...rest], row, message) }];
  };
  const operationWritings = (patch, operation, index) => {
    const steps = fromPointer(object, asText(childOf(operation, "path")) ?? "/none");
    const isAppended = (item, depth) => pathIn([item ?? null], valueAt(object, fieldPath.slice(0, depth)), [fieldPath[depth] ?? 0]).length > 0;
    const leadsThere = steps.every(
      (step, depth) => step === fieldPath[depth] || step === "-" && isAppended(childOf(operation, "value"), depth)
    );
    return leadsThere ? within2(patch, [index, "value"], steps.length) : [];
  };
  return patchesOf(tree, layer).filter((patch) => aimsAt(patch, object, writtenName)).flatMap(
    (patch) => Array.isArray(patch.value) ? patch.value.flatMap((operation, index) => operationWritings(patch, operation, index)) : within2(patch, [], 0)
  ).reverse();
}
var import_node_path11, spelledOut;
var init_patches = __esm({
  "src/sources/kustomize/patches.ts"() {
    "use strict";
    import_node_path11 = __toESM(require("node:path"), 1);
    init_field_path();
    init_json();
    init_re2();
    init_resource();
    init_documents();
    spelledOut = (entry) => /\n|: /.test(entry) ? { patch: entry } : { path: entry };
  }
});

// src/sources/kustomize/origin.ts
function writtenIn(tree, file, object, layers, { kubeVersion: kubeVersion2 }) {
  const generator = layers.find((layer) => layer.file === file);
  const resources2 = generator ? chartResourcesOf(tree, generator, kubeVersion2) : fileSource(tree, file).load().resources;
  const namesakes = resources2.filter((each) => each.object.kind === object.kind);
  const closeness = (each) => nameOf(object).includes(nameOf(each.object)) ? -nameOf(each.object).length : 0;
  return sortBy(generator ? namesakes.filter(closeness) : namesakes, (each) => [closeness(each)])[0];
}
function kustomizeOrigin(tree, object, start, layers) {
  const [{ file }, base] = [start, once(start.written)];
  const generator = layers.findLast((layer) => layer.file === file);
  const reaches = (layer, depth = 0) => [layer.file, ...layer.files].includes(file) || depth < layers.length && layers.some((inner) => layer.includes.includes(inner.file) && reaches(inner, depth + 1));
  return {
    file,
    place(path46, row, message) {
      const written = base();
      const own = pathIn(written?.object, object, path46);
      const name = nameOf(written?.object ?? object);
      const value = valueAt(object, path46);
      const inBase = own.length === path46.length ? valueAt(written?.object, own) : void 0;
      const above = layers.filter((layer) => layer.fields.kind === "Component" || reaches(layer));
      const writings = above.flatMap((layer) => [
        ...fieldWritings(layer, object, name, path46, message ?? ""),
        ...patchWritings(tree, layer, object, name, path46)
      ]);
      const beginning = inBase === void 0 ? writings.at(-1) : void 0;
      const writing = isCollection(value) ? beginning : writings.find((each) => each.value === value);
      const replacement = inBase === value || isCollection(value) ? void 0 : above.flatMap((layer) => replacementsOf(layer, path46))[0];
      const identifies = path46.length === 2 && path46[0] === "metadata" && path46[1] === "name";
      if (writing && !identifies) return writing.place(row, message);
      return replacement?.() ?? written?.origin.place(own, row, message) ?? (generator && placeInGenerator(tree, generator, object, path46, row)) ?? { file, line: 1, column: 1 };
    }
  };
}
function fieldWritings({ fields, origin }, object, name, path46, message) {
  const value = valueAt(object, path46) ?? null;
  const [parent, key] = [path46.at(-2), path46.at(-1) ?? ""];
  const at = (...where2) => {
    const written = valueAt(fields, where2);
    return written === void 0 ? [] : [{ value: written, place: () => origin.place(where2, void 0, message) }];
  };
  const entries = (field) => [...asList(fields[field]).map(asObject).entries()].reverse();
  if (parent === "labels" || parent === "matchLabels")
    return [...entries("labels").flatMap(([index]) => at("labels", index, "pairs", key)), ...at("commonLabels", key)];
  if (parent === "annotations") return at("commonAnnotations", key);
  if (parent === "metadata" && key === "namespace") return at("namespace");
  if (key === "replicas")
    return entries("replicas").flatMap(
      ([index, entry]) => asText(entry.name)?.includes(name) ? at("replicas", index, "count") : []
    );
  if (key !== "image" || typeof value !== "string") return [];
  return entries("images").flatMap(([index, { name: old, newName, newTag, digest }]) => {
    const [repository, tag = ""] = value.split(/(?=@|:[^/]*$)/);
    if (repository !== (newName ?? old) || newTag && tag !== `:${asText(newTag)}`) return [];
    const isAboutTag = /\b(tags?|digests?|latest)\b/i.test(message.replaceAll(value, ""));
    const version = newTag ? "newTag" : "digest";
    const field = newName && !(isAboutTag && (newTag ?? digest)) ? "newName" : version;
    return at("images", index, field).map((writing) => ({ ...writing, value }));
  });
}
function replacementsOf({ fields, origin }, path46) {
  const aimsThere = (where2, text3) => where2.includes("fieldPaths") && asText(text3)?.endsWith(`.${path46.at(-1)}`);
  return [...descendants(fields.replacements)].filter(([where2, text3]) => aimsThere(where2, text3)).map(
    ([where2]) => () => origin.place(["replacements", ...where2])
  );
}
var init_origin2 = __esm({
  "src/sources/kustomize/origin.ts"() {
    "use strict";
    init_collections();
    init_field_path();
    init_json();
    init_resource();
    init_source();
    init_charts();
    init_generators();
    init_patches();
  }
});

// src/sources/kustomize/partial.ts
function withoutObstacles(tree, layer, obstacles) {
  const fields = { ...layer.fields };
  for (const field of new Set(obstacles.map(({ at }) => String(at[0])))) {
    const isObstacle = (index) => obstacles.some(({ at }) => at[0] === field && at[1] === index);
    fields[field] = asList(fields[field]).filter((_entry, index) => !isObstacle(index));
  }
  const { patchesStrategicMerge, patchesJson6902, ...rest } = fields;
  const patches = patchesOf(tree, { ...layer, fields }).map(({ value, target: target2 }) => ({
    patch: JSON.stringify(value),
    target: target2 ?? { kind: asObject(value).kind, name: nameOf(asObject(value)) }
  }));
  return { ...rest, patches, buildMetadata: rest.buildMetadata ?? ["originAnnotations"] };
}
var MAKING, hasLocalResources;
var init_partial = __esm({
  "src/sources/kustomize/partial.ts"() {
    "use strict";
    init_json();
    init_resource();
    init_patches();
    MAKING = ["resources", "bases", "generators", "configMapGenerator", "secretGenerator", "helmCharts"];
    hasLocalResources = (layers) => layers.some((fields) => MAKING.some((key) => sizeOf(fields[key]) > 0));
  }
});

// src/sources/kustomize/build.ts
function build(tree, layers, options) {
  const fatal = layers.flatMap((layer) => layer.problems);
  const obstaclesOf = (layer) => [...layer.plugins, ...options.allowRemote ? [] : layer.remote];
  const problems = layers.flatMap(obstaclesOf).map(({ problem }) => problem);
  const [root] = layers;
  if (!root || fatal.length > 0) throw new ProblemError(...fatal, ...problems);
  if (problems.length === 0) return buildFrom(tree, root, layers, /* @__PURE__ */ new Map([[root.file, root.fields]]), options);
  const fields = new Map(layers.map((layer) => [layer.file, withoutObstacles(tree, layer, obstaclesOf(layer))]));
  const rest = hasLocalResources([...fields.values()]) ? collecting([], () => buildFrom(tree, root, layers, fields, options)) : void 0;
  return { resources: rest?.resources ?? [], problems };
}
function buildFrom(tree, root, layers, fields, options) {
  const files = tree.copyOf(inputsOf(layers));
  const asked = asTexts(root.fields.buildMetadata);
  for (const [file, own] of fields) {
    const buildMetadata = file === root.file ? unique([...asked, "originAnnotations"]) : own.buildMetadata;
    files.set(file, Buffer.from(JSON.stringify({ ...own, buildMetadata })));
  }
  const flags = [
    ...layers.some((layer) => layer.fields.helmCharts) ? ["--enable-helm"] : [],
    ...options.unrestricted ? ["--load-restrictor=LoadRestrictionsNone"] : []
  ];
  const loaded = runKustomize(root.folder, files, {
    flags,
    allowRemote: options.allowRemote,
    blamed: (options.edits ?? root).origin.file
  });
  const { edits, unedited = root } = options;
  const all = edits ? [edits, { ...root, fields: unedited.fields }, ...layers.slice(1)] : layers;
  const resources2 = loaded.resources.map(({ object: annotated }) => {
    const { object, file: from } = withoutOrigin(annotated);
    const file = from ? import_node_path12.default.posix.join(root.folder, from) : root.file;
    const own = asked.includes("originAnnotations") ? annotated : object;
    const origin = kustomizeOrigin(
      tree,
      own,
      { file, written: () => writtenIn(tree, file, own, layers, options) },
      all
    );
    return { object: own, target: root.folder, origin };
  });
  return { resources: resources2, problems: loaded.problems };
}
function withoutOrigin(annotated) {
  const { [ORIGIN]: note2, ...annotations } = asObject(metadataOf(annotated).annotations);
  const { path: written, configuredIn, repo } = asObject(readDocuments("", asText(note2) ?? "").documents[0]?.value);
  const value = Object.keys(annotations).length > 0 ? annotations : void 0;
  return {
    object: changed(annotated, { path: ["metadata", "annotations"], value }),
    file: repo ? void 0 : asText(written ?? configuredIn)
  };
}
function runKustomize(folder, files, { flags = [], allowRemote = false, blamed }) {
  const args = [`{}/${folder}`, ...flags];
  const commands = [
    ["kustomize", "build", ...args],
    ["kubectl", "kustomize", ...args]
  ];
  const result = renderInSandbox({ commands, files, allowRemote });
  if ("missing" in result)
    throw failure(
      "Neither kustomize nor kubectl is on the PATH, so this was not rendered. Install one of them, or exclude this folder.",
      blamed
    );
  if ("error" in result)
    throw failure(
      `Kustomize cannot build this: ${result.error}. Correct it, or exclude this folder; plug-ins are never run.`,
      blamed
    );
  const { resources: resources2, problems } = readManifests(blamed, { text: result.output });
  return { resources: resources2, problems: problems.map((problem) => ({ ...problem, line: void 0 })) };
}
var import_node_path12, ORIGIN;
var init_build = __esm({
  "src/sources/kustomize/build.ts"() {
    "use strict";
    import_node_path12 = __toESM(require("node:path"), 1);
    init_collections();
    init_field_path();
    init_json();
    init_problem();
    init_resource();
    init_documents();
    init_manifests();
    init_sandbox();
    init_layers();
    init_origin2();
    init_partial();
    ORIGIN = "config.kubernetes.io/origin";
  }
});

// src/sources/kustomize/source.ts
function findKustomizations(tree, files, options) {
  const all = files.filter(isKustomizationFile).flatMap((file) => kustomizationAt(tree, file) ?? []);
  const layers = new Map(all.map((each) => [each, layersOf(tree, each)]));
  const included = new Set([...layers.values()].flatMap((each) => each.slice(1)));
  const includesItself = (each) => layers.get(each)?.some(({ includes: includes2 }) => includes2.includes(each.file));
  const named2 = options.environments.map(({ paths }) => paths);
  const isNamed = ({ folder, file }, paths) => paths.includes(folder) || paths.includes(file);
  const isDeployed = (each) => named2.some(
    (paths) => isNamed(each, paths) && !all.some((other) => other !== each && isNamed(other, paths) && layers.get(other)?.includes(each))
  );
  const roots = all.filter(
    (each) => (!included.has(each) || isDeployed(each)) && each.fields.kind !== "Component" || includesItself(each)
  );
  return {
    claimed: [...layers.values()].flatMap(inputsOf),
    sources: roots.map((root) => ({
      file: root.file,
      id: root.file,
      rendered: true,
      target: root.folder,
      inputs: inputsOf(layers.get(root) ?? []),
      load: loadOnce(() => build(tree, layers.get(root) ?? [], options))
    }))
  };
}
var isKustomizationFile;
var init_source2 = __esm({
  "src/sources/kustomize/source.ts"() {
    "use strict";
    init_source();
    init_build();
    init_layers();
    init_references();
    isKustomizationFile = (file) => KUSTOMIZATION_NAMES.includes(file.slice(file.lastIndexOf("/") + 1));
  }
});

// src/sources/kustomize/namespace.ts
function inNamespace(resource, namespace2, written, others) {
  const object = copyOf(resource.object);
  const [metadata, entry] = [metadataOf(object), entryOf2(object)];
  if (isKind(object, "", "Namespace")) metadata.name = namespace2;
  else if (!entry?.plural || entry.namespaced) metadata.namespace = namespace2;
  const isInBuild = (kind, { name, namespace: home }) => others().some(
    ({ object: other }) => other.kind === kind && nameOf(other) === name && (!home || home === (namespaceOf(other) ?? "default"))
  );
  for (const reference of referencesIn(object, isInBuild)) reference.namespace = namespace2;
  return stepped(
    resource,
    object,
    (path46, _row, message) => typeof valueAt(object, path46) === "string" && valueAt(object, path46) !== valueAt(resource.object, path46) ? written.place([], void 0, message) : void 0
  );
}
function referencesIn(object, isInBuild) {
  const at = (...path46) => [valueAt(object, path46)].filter(isObject);
  if (object.kind.endsWith("RoleBinding"))
    return asObjects(object.subjects).filter(
      (each) => each.kind === "ServiceAccount" && (each.name === "default" || isInBuild("ServiceAccount", each))
    );
  if (object.kind.endsWith("WebhookConfiguration"))
    return asObjects(object.webhooks).map(({ clientConfig }) => asObject(asObject(clientConfig).service)).filter((each) => isInBuild("Service", each));
  if (object.kind === "APIService") return at("spec", "service");
  return object.kind === "CustomResourceDefinition" ? at("spec", "conversion", "webhook", "clientConfig", "service") : [];
}
var init_namespace = __esm({
  "src/sources/kustomize/namespace.ts"() {
    "use strict";
    init_tables();
    init_field_path();
    init_json();
    init_resource();
    init_steps();
  }
});

// src/sources/kustomize/edited.ts
function kustomizationIn(tree, folder) {
  const file = KUSTOMIZATION_NAMES.map((name) => import_node_path13.default.posix.join(folder, name)).find((each) => tree.kindOf(each));
  return file === void 0 ? void 0 : kustomizationAt(tree, file);
}
function kustomizationOf(tree, folder, fields, origin) {
  return {
    file: import_node_path13.default.posix.join(folder, "kustomization.yaml"),
    folder,
    fields,
    origin,
    ...referencesOf(tree, folder, fields, origin)
  };
}
function mergedByName(own, added) {
  const joined2 = added.map((entry) => {
    const { newTag, digest, ...earlier } = own.find(({ name }) => name === entry.name) ?? {};
    return { ...earlier, ...entry.newTag ?? entry.digest ? {} : { newTag, digest }, ...entry };
  });
  return [...own.filter(({ name }) => !added.some((entry) => entry.name === name)), ...joined2];
}
function withEdits(fields, edits) {
  const result = { ...fields };
  for (const [key, value] of Object.entries(edits)) {
    if (key === "images" || key === "replicas") result[key] = mergedByName(asObjects(fields[key]), asObjects(value));
    else if (Array.isArray(value)) result[key] = [...asList(fields[key]), ...value];
    else result[key] = typeof value === "object" ? { ...fields[key], ...value } : value;
  }
  return result;
}
function editedBuild(tree, own, edits, options) {
  const fields = Object.fromEntries(
    Object.entries(edits.fields).filter(([, value]) => sizeOf(value) > 0 || asText(value))
  );
  const prepared = once(() => {
    const added = kustomizationOf(tree, own.folder, fields, edits.origin);
    const root = {
      ...own,
      fields: withEdits(own.fields, fields),
      includes: [...own.includes, ...added.includes],
      problems: [...own.problems, ...added.problems, ...added.remote.map(({ problem }) => problem)]
    };
    return {
      root,
      layers: layersOf(tree, root),
      added: { ...added, file: edits.origin.file, includes: [own.file], files: [] }
    };
  });
  const load2 = () => {
    const { root, layers, added } = prepared();
    if (!layers.every(isSimple))
      return build(tree, layers, { ...options, unrestricted: true, edits: added, unedited: own });
    return concatenated(tree, { ...root, origin: fields.namespace ? edits.origin : own.origin }, root.folder);
  };
  return { inputs: inputsOf(fields.components ? prepared().layers : layersOf(tree, own)), load: load2 };
}
function concatenated(tree, layer, target2, above = []) {
  if (above.includes(layer.file))
    return {
      resources: [],
      problems: [{ level: "error", file: layer.file, message: "This kustomization includes itself. Break the cycle." }]
    };
  const problems = [];
  const resources2 = asTexts(layer.fields.resources).flatMap((entry) => {
    const location = import_node_path13.default.posix.join(layer.folder, entry);
    const inner = tree.kindOf(location) === "file" ? void 0 : kustomizationIn(tree, location);
    const loaded = inner ? concatenated(tree, inner, target2, [...above, layer.file]) : fileSource(tree, location).load();
    problems.push(...loaded.problems);
    return loaded.resources.map((each) => ({ ...each, target: target2 }));
  });
  const namespace2 = asText(layer.fields.namespace);
  const written = originUnder(layer.origin, "namespace");
  return {
    resources: namespace2 ? resources2.map((each) => inNamespace(each, namespace2, written, () => resources2)) : resources2,
    problems
  };
}
var import_node_path13, isSimple;
var init_edited = __esm({
  "src/sources/kustomize/edited.ts"() {
    "use strict";
    import_node_path13 = __toESM(require("node:path"), 1);
    init_collections();
    init_json();
    init_source();
    init_steps();
    init_build();
    init_layers();
    init_namespace();
    init_references();
    isSimple = ({ fields, problems, remote }) => problems.length + remote.length === 0 && Object.entries(fields).every(
      ([key, value]) => /^(apiVersion|kind|metadata|resources|namespace)$/.test(key) || value === null
    );
  }
});

// src/gitops/applier.ts
function partsOr(applier, key, make) {
  const problems = [];
  return collecting(problems, make) ?? [unfollowed(applier, problems, key)];
}
function through(part2, step) {
  const load2 = () => {
    const loaded = part2.load();
    const problems = [...loaded.problems];
    return {
      resources: loaded.resources.flatMap((each) => collecting(problems, () => step(each, problems)) ?? []),
      problems
    };
  };
  return { ...part2, load: load2 };
}
var specOf2, homeOf2, titleOf, fault, doubt, unfollowed, watching;
var init_applier = __esm({
  "src/gitops/applier.ts"() {
    "use strict";
    init_digest();
    init_json();
    init_problem();
    init_resource();
    specOf2 = ({ resource }) => asObject(resource.object.spec);
    homeOf2 = ({ resource }) => namespaceOf(resource.object) ?? resource.namespace;
    titleOf = ({ resource: { object } }) => `${object.kind} ${nameOf(object)}`;
    fault = (applier, path46, text3) => new ProblemError(problemAt(applier.resource.origin, ["spec", ...path46], `${titleOf(applier)}: ${text3}`));
    doubt = (applier, path46, text3) => new ProblemError(...fault(applier, path46, text3).problems.map(asWarning));
    unfollowed = ({ resource }, problems, key) => ({
      file: resource.origin.file,
      key: `unfollowed ${key}`,
      rendered: true,
      inputs: [],
      borrowed: () => problems.map(({ message }) => message),
      load: () => ({ resources: [], problems })
    });
    watching = (part2, { tree }, files) => ({
      ...part2,
      borrowed: () => [part2.borrowed?.(), digestOf(files.map((file) => [file, tree.skim(file)]))]
    });
  }
});

// src/gitops/folders.ts
function fromTop({ disk }, written) {
  const inside = import_node_path14.default.posix.join("/", written).replace(/^\/|\/$/g, "") || ".";
  return disk.top === disk.root ? inside : disk.relative(import_node_path14.default.join(disk.top, inside));
}
function localFolder(context, applier, { address, revision }, written, at) {
  const folder = fromTop(context.tree, written);
  if (/\$\{|\{\{/.test(written))
    throw doubt(
      applier,
      at,
      `its path ${written} has a value that is not in the repository, so what it applies was not checked.`
    );
  if (!context.isLocal(address, folder))
    throw doubt(
      applier,
      at,
      `its source${address ? ` ${address}` : ""} is remote, so what it applies was not checked. Check it in its own repository.`
    );
  const isHere = context.tree.kindOf(folder) === "directory";
  if (!/^(HEAD|main|master|)$/.test(revision ?? "") && (!isHere || folder === fromTop(context.tree, ".")))
    throw doubt(
      applier,
      at,
      `it follows ${revision}, which has other files than this branch, so what it applies was not checked. Check it there.`
    );
  if (!isHere) throw fault(applier, at, `its path ${written} is not a folder here. Correct the path.`);
  return folder;
}
function filePart({ tree, cache }, file) {
  const { load: load2, inputs } = fileSource(tree, file, cache);
  return { file, rendered: false, inputs, load: load2, offered: load2 };
}
function kustomizationPart({ tree, options }, kustomization, edits) {
  const { inputs, load: load2 } = editedBuild(tree, kustomization, edits, options);
  const offered = loadOnce(load2);
  return { file: kustomization.file, rendered: true, target: kustomization.folder, inputs, load: offered, offered };
}
var import_node_path14;
var init_folders = __esm({
  "src/gitops/folders.ts"() {
    "use strict";
    import_node_path14 = __toESM(require("node:path"), 1);
    init_edited();
    init_source();
    init_applier();
  }
});

// src/gitops/addresses.ts
function bare(address) {
  const [, host = "", location = ""] = /^(?:[\w+]+:\/\/)?(?:[^@/]*@)?([^:/]*)(?::\d+(?=\/))?[:/]*(.*)$/.exec(address.trim().toLowerCase()) ?? [];
  return `${host.replace(/^(ssh|altssh|www)\./, "")}/${location.replace(/^v3\/|\/_git(?=\/)|(\.git)?\/*$/g, "")}`;
}
function addressesIn(tree) {
  const plain3 = (address) => address.replace(/^oci:\/\/|\/+$/g, "");
  const named2 = once(() => {
    const texts3 = tree.files().filter(isDataFile).map((file) => tree.skim(file));
    const theirs = texts3.filter(
      (text3) => /source\.toolkit\.fluxcd\.io|argoproj\.io|configsync\.gke\.io|^dependencies:/m.test(text3)
    );
    return new Set(
      theirs.flatMap(
        (text3) => [...text3.matchAll(/\b(?:url|repoURL|repo|repository)["']?: *["']?([^\s"',}]+)/g)].map(
          ([, address = ""]) => plain3(address)
        )
      )
    );
  });
  return (address) => named2().has(plain3(address));
}
var Remotes;
var init_addresses = __esm({
  "src/gitops/addresses.ts"() {
    "use strict";
    init_collections();
    init_manifests();
    init_folders();
    Remotes = class {
      constructor(tree) {
        this.tree = tree;
      }
      tree;
      assumed = /* @__PURE__ */ new Set();
      isLocal(address, folder) {
        if (address !== void 0 && this.isOwn(bare(address))) return true;
        if (folder === fromTop(this.tree, ".") || this.tree.kindOf(folder) !== "directory") return false;
        if (address !== void 0) this.assumed.add(address.replace(/\/\/[^@/]*:[^@/]*@/, "//"));
        return true;
      }
      isOwn(address) {
        const name = process.env.GITHUB_REPOSITORY?.toLowerCase();
        return address.slice(address.indexOf("/") + 1) === name || this.own().includes(address);
      }
      own = once(() => (this.tree.disk.git?.remoteUrls() ?? []).map(bare));
    };
  }
});

// src/gitops/holdings.ts
function entriesOf({ object, origin }) {
  const entries = /* @__PURE__ */ new Map();
  for (const field of ["data", "stringData"]) {
    for (const [key, value] of Object.entries(asObject(object[field]))) {
      const written = asText(value) ?? JSON.stringify(value ?? "");
      const text3 = object.kind === "Secret" && field === "data" && !written.startsWith(ENCRYPTED) ? Buffer.from(written, "base64").toString() : written;
      const own = originUnder(origin, field, key);
      const place2 = (...args) => ({
        ...own.place(...args),
        ...object.kind === "Secret" && { frame: void 0 }
      });
      entries.set(key, { text: text3.startsWith(ENCRYPTED) ? void 0 : text3, origin: { file: own.file, place: place2 } });
    }
  }
  return entries;
}
var Holdings;
var init_holdings = __esm({
  "src/gitops/holdings.ts"() {
    "use strict";
    init_collections();
    init_json();
    init_resource();
    init_manifests();
    init_source();
    init_steps();
    Holdings = class {
      constructor(tree) {
        this.tree = tree;
      }
      tree;
      offers = /* @__PURE__ */ new Map();
      declaring = /* @__PURE__ */ new Map();
      naming = /* @__PURE__ */ new Map();
      byName = /* @__PURE__ */ new WeakMap();
      add({ inputs, offered }, cluster) {
        const offer = offered && { cluster, load: offered };
        if (offer) for (const file of inputs) remember(this.offers, file, () => []).push(offer);
      }
      /** What was applied with the applier, else what else its cluster gets, else the nearest that nothing delivers. */
      find(reference, { siblings, cluster, resource }) {
        const sibling = this.among(siblings, reference);
        const holders = sibling ? [] : this.filesWith(reference.kind, reference.name);
        if (holders.length === 0) return sibling;
        const distance2 = (file) => file.split("/").findIndex((step, depth) => step !== resource.origin.file.split("/")[depth]);
        const files = sortBy(holders, (file) => [-distance2(file)]);
        const offers = unique(files.flatMap((file) => this.offers.get(file) ?? []));
        const loads = [
          ...offers.filter((each) => each.cluster === cluster),
          ...offers.filter((each) => each.cluster !== cluster && (!each.cluster || !cluster)),
          ...files.filter((file) => !this.offers.has(file)).map((file) => fileSource(this.tree, file))
        ];
        for (const { load: load2 } of loads) {
          const found = this.among(load2().resources, reference);
          if (found) return found;
        }
        return void 0;
      }
      findAll(kind, word) {
        return this.filesWith(kind, word).flatMap((file) => fileSource(this.tree, file).load().resources).filter(({ object }) => object.kind === kind);
      }
      among(resources2, { kind, name, namespace: namespace2 }) {
        const named2 = remember(
          this.byName,
          resources2,
          () => groupBy(resources2, ({ object }) => `${object.kind}/${nameOf(object)}`)
        );
        const candidates = named2.get(`${kind}/${name}`) ?? [];
        return candidates.find(({ object }) => namespaceOf(object) === namespace2) ?? candidates.find(({ object }) => !namespace2 || !namespaceOf(object));
      }
      filesWith(kind, word) {
        const files = remember(this.declaring, kind, () => {
          const declares = new RegExp(`^(kind: *["']?|\\s*"kind": *")${kind}\\b|^${kind}Generator`, "im");
          const mayDeclare = (text3) => text3.includes(kind.slice(1)) && declares.test(text3);
          return this.tree.files().filter((file) => isDataFile(file) && mayDeclare(this.tree.skim(file)));
        });
        return remember(this.naming, `${kind} ${word}`, () => files.filter((file) => this.tree.skim(file).includes(word)));
      }
    };
  }
});

// src/gitops/argo/clusters.ts
var IN_CLUSTER, TYPE2, registeredClusters;
var init_clusters2 = __esm({
  "src/gitops/argo/clusters.ts"() {
    "use strict";
    init_field_path();
    init_holdings();
    IN_CLUSTER = "in-cluster";
    TYPE2 = "argocd.argoproj.io/secret-type";
    registeredClusters = (context) => context.findAll("Secret", TYPE2).filter(({ object }) => valueAt(object, ["metadata", "labels", TYPE2]) === "cluster").map((secret3) => {
      const [name, server, project] = ["name", "server", "project"].map((key) => entriesOf(secret3).get(key)?.text);
      return { name, server: server?.replace(/\/+$/, ""), project, secret: secret3 };
    });
  }
});

// src/files/paths.ts
function isInside(folder, file) {
  const relative = import_node_path15.default.relative(folder, file);
  return relative.split(import_node_path15.default.sep)[0] !== ".." && !import_node_path15.default.isAbsolute(relative);
}
var import_node_path15, foldersAbove, isUnder;
var init_paths = __esm({
  "src/files/paths.ts"() {
    "use strict";
    import_node_path15 = __toESM(require("node:path"), 1);
    foldersAbove = (file) => file.split("/").map((_step, depth, steps) => steps.slice(0, depth).join("/"));
    isUnder = (folder, file) => folder === "." ? !file.startsWith("../") : file === folder || file.startsWith(`${folder}/`);
  }
});

// src/gitops/argo/globs.ts
function crossingMatcher(glob) {
  const flat2 = (text3) => text3.replaceAll("/", "\uFFFF");
  const patterns = minimatchPackage().braceExpand(glob).slice(0, 64).flatMap((each) => [each, each.replaceAll("/**/", "/")]);
  const matchers2 = patterns.map(
    (each) => new (minimatchPackage()).Minimatch(flat2(each).replace(/\*+/g, "*"), {
      dot: true,
      nonegate: true,
      nocomment: true,
      noext: true
    })
  );
  return (file) => matchers2.some((matcher) => matcher.match(flat2(file)));
}
var init_globs2 = __esm({
  "src/gitops/argo/globs.ts"() {
    "use strict";
    init_packages();
  }
});

// src/gitops/argo/sprig.ts
function printed(value) {
  if (Array.isArray(value)) return `[${value.map(printed).join(" ")}]`;
  if (isCollection(value))
    return `map[${Object.keys(value).sort().map((key) => `${key}:${printed(childOf(value, key))}`).join(" ")}]`;
  const text3 = String(value ?? "");
  if (text3.length > LONGEST) throw new TemplateError("a text grows too long");
  return text3;
}
function regex(pattern2) {
  try {
    return re2Package().RE2JS.compile(pattern2);
  } catch {
    throw new TemplateError(`${pattern2} is not a regular expression`);
  }
}
var import_node_crypto3, import_node_path16, import_node_util13, TemplateError, isTrue, LONGEST, normalized, indent, OF_TEXTS, OF_VALUES, FUNCTIONS2;
var init_sprig = __esm({
  "src/gitops/argo/sprig.ts"() {
    "use strict";
    import_node_crypto3 = require("node:crypto");
    import_node_path16 = __toESM(require("node:path"), 1);
    import_node_util13 = require("node:util");
    init_field_path();
    init_json();
    init_packages();
    init_documents();
    TemplateError = class extends Error {
    };
    isTrue = (value) => isCollection(value) ? sizeOf(value) > 0 : Boolean(value);
    LONGEST = 2 ** 20;
    normalized = (text3) => text3.toLowerCase().replace(/[^a-z0-9.-]/g, "-").slice(0, 253).replace(/^[.-]+|[.-]+$/g, "");
    indent = (width, text3) => text3.replace(/^/gm, " ".repeat(Math.min(Math.abs(Number(width)) || 0, 200)));
    OF_TEXTS = {
      lower: (text3) => text3.toLowerCase(),
      upper: (text3) => text3.toUpperCase(),
      title: (text3) => text3.replace(/\b\w/g, (letter) => letter.toUpperCase()),
      trim: (text3) => text3.trim(),
      trimAll: (letters, text3) => text3.slice(
        [...text3].findIndex((each) => !letters.includes(each)),
        [...text3].findLastIndex((each) => !letters.includes(each)) + 1
      ),
      trimPrefix: (prefix, text3) => text3.startsWith(prefix) ? text3.slice(prefix.length) : text3,
      trimSuffix: (suffix, text3) => suffix && text3.endsWith(suffix) ? text3.slice(0, -suffix.length) : text3,
      trunc: (length, text3) => Number(length) < 0 ? text3.slice(Number(length)) : text3.slice(0, Number(length)),
      substr: (start, end, text3) => text3.slice(Math.max(0, Number(start)), Number(end) < 0 ? void 0 : Number(end)),
      replace: (from, to, text3) => text3.split(from, LONGEST / (to.length + 1)).join(to),
      contains: (part2, text3) => text3.includes(part2),
      hasPrefix: (prefix, text3) => text3.startsWith(prefix),
      hasSuffix: (suffix, text3) => text3.endsWith(suffix),
      quote: (...texts3) => texts3.map((text3) => JSON.stringify(text3)).join(" "),
      squote: (...texts3) => texts3.map((text3) => `'${text3}'`).join(" "),
      cat: (...texts3) => texts3.join(" "),
      print: (...texts3) => texts3.join(""),
      printf: (format2, ...texts3) => format2.replace(/%[%svdtq]/g, (verb) => {
        const text3 = verb === "%%" ? "%" : texts3.shift() ?? "";
        return verb === "%q" ? JSON.stringify(text3) : text3;
      }),
      toString: (text3) => text3,
      indent,
      nindent: (width, text3) => `
${indent(width, text3)}`,
      splitList: (separator, text3) => text3.split(separator),
      split: (separator, text3) => Object.fromEntries(text3.split(separator).map((each, index) => [`_${index}`, each])),
      base: (text3) => import_node_path16.default.posix.basename(text3),
      dir: (text3) => import_node_path16.default.posix.dirname(text3),
      ext: (text3) => import_node_path16.default.posix.extname(text3),
      clean: (text3) => import_node_path16.default.posix.normalize(text3),
      b64enc: (text3) => Buffer.from(text3).toString("base64"),
      b64dec: (text3) => Buffer.from(text3, "base64").toString(),
      sha1sum: (text3) => (0, import_node_crypto3.createHash)("sha1").update(text3).digest("hex"),
      sha256sum: (text3) => (0, import_node_crypto3.createHash)("sha256").update(text3).digest("hex"),
      normalize: normalized,
      slugify: (...args) => (args.at(-1) ?? "").toLowerCase().replace(/[^a-z0-9_]+/g, "-").slice(0, args.length > 1 ? Number(args[0]) : 50).replace(/^-|-$/g, ""),
      regexMatch: (pattern2, text3) => regex(pattern2).matcher(text3).find(),
      regexFind: (pattern2, text3) => ((matcher) => matcher.find() ? matcher.group() : "")(regex(pattern2).matcher(text3)),
      regexReplaceAll: (pattern2, text3, to) => regex(pattern2).matcher(text3).replaceAll(to.replace(/\$\{(\d+)\}/g, "$$$1")),
      fromYaml: (text3) => readDocuments("", text3).documents[0]?.value,
      fromYamlArray: (text3) => readDocuments("", text3).documents[0]?.value,
      fromJson: (text3) => readDocuments("", text3).documents[0]?.value,
      int: (text3) => parseInt(text3) || 0,
      atoi: (text3) => parseInt(text3) || 0,
      add: (...numbers) => numbers.reduce((total, each) => total + Number(each), 0),
      sub: (one, other) => Number(one) - Number(other)
    };
    OF_VALUES = {
      and: (...values) => values.at(values.findIndex((each) => !isTrue(each))),
      or: (...values) => values.find(isTrue) ?? values.at(-1),
      not: (value) => !isTrue(value),
      empty: (value) => !isTrue(value),
      eq: (one, ...others) => others.some((other) => (0, import_node_util13.isDeepStrictEqual)(one, other)),
      ne: (one, other) => !(0, import_node_util13.isDeepStrictEqual)(one, other),
      lt: (one, other) => (one ?? 0) < (other ?? 0),
      le: (one, other) => (one ?? 0) <= (other ?? 0),
      gt: (one, other) => (one ?? 0) > (other ?? 0),
      ge: (one, other) => (one ?? 0) >= (other ?? 0),
      len: (value) => typeof value === "string" ? value.length : sizeOf(value),
      default: (fallback, value) => isTrue(value) ? value : fallback,
      coalesce: (...values) => values.find(isTrue),
      ternary: (yes, no, condition) => isTrue(condition) ? yes : no,
      list: (...values) => values.map((each) => each ?? null),
      first: (list2) => asList(list2)[0],
      last: (list2) => asList(list2).at(-1),
      rest: (list2) => asList(list2).slice(1),
      initial: (list2) => asList(list2).slice(0, -1),
      slice: (list2, start, end) => (typeof list2 === "string" ? list2 : asList(list2)).slice(
        Number(start ?? 0),
        end === void 0 ? void 0 : Number(end)
      ),
      has: (item, list2) => asList(list2).some((each) => (0, import_node_util13.isDeepStrictEqual)(each, item)),
      join: (separator, list2) => asList(list2).map(printed).join(printed(separator)),
      dict: (...values) => Object.fromEntries(values.flatMap((key, index) => index % 2 ? [] : [[printed(key), values[index + 1]]])),
      get: (mapping2, key) => childOf(mapping2, printed(key)) ?? "",
      hasKey: (mapping2, key) => childOf(mapping2, printed(key)) !== void 0,
      keys: (mapping2) => Object.keys(asObject(mapping2)),
      dig: (...values) => valueAt(values.at(-1), values.slice(0, -2).map(printed)) ?? values.at(-2),
      merge: (...mappings) => mappings.reduceRight((all, each) => merged(all, each), {}),
      mergeOverwrite: (...mappings) => mappings.reduce((all, each) => merged(all, each), {}),
      toJson: (value) => JSON.stringify(value ?? null),
      toYaml: (value) => yamlPackage().stringify(value ?? null, { lineWidth: 0, version: "1.1" }).trimEnd()
    };
    FUNCTIONS2 = new Map([
      ...Object.entries(OF_VALUES),
      ...Object.entries(OF_TEXTS).map(([name, call2]) => [
        name,
        (...values) => {
          if (values.length < call2.length) throw new TemplateError(`${name} needs ${call2.length} arguments`);
          return call2(...values.map(printed));
        }
      ])
    ]);
  }
});

// src/gitops/pieces.ts
function pieceAtFault(all, message, row) {
  const pieces = (row === void 0 ? all : valueInRow(all, row)).filter(({ text: text3 }) => text3 !== "");
  if (pieces.length === 1) return pieces[0]?.origin;
  const words = message.replaceAll(joined(pieces), "").split(/[^\w.-]+/);
  const spokenOf = pieces.find(({ text: text3, origin }) => origin && words.includes(text3));
  return (spokenOf ?? (words.some((word) => /^(tags?|digest|latest)$/i.test(word)) ? pieces.at(-1) : pieces[0]))?.origin;
}
function valueInRow(pieces, row) {
  let current = 1;
  return pieces.flatMap(({ text: text3, origin }) => {
    const lines = text3.split("\n");
    const line2 = lines[row - current];
    current += lines.length - 1;
    return line2 === void 0 ? [] : { origin, text: origin ? line2 : line2.replace(/^\s*(- )?([\w.-]+: +)?["']?|["']\s*$/g, "") };
  });
}
var joined;
var init_pieces = __esm({
  "src/gitops/pieces.ts"() {
    "use strict";
    joined = (pieces) => pieces.map(({ text: text3 }) => text3).join("");
  }
});

// src/gitops/argo/go-template.ts
function operand(token) {
  if (token.startsWith("`")) return { literal: token.slice(1, -1) };
  if (token.startsWith('"'))
    return {
      literal: token.slice(1, -1).replace(/\\(.)/g, (_all, letter) => ({ n: "\n", t: "	" })[letter] ?? letter)
    };
  if (/^-?\d/.test(token)) return { literal: Number(token) };
  if (/^(true|false|nil)$/.test(token)) return { literal: token === "nil" ? null : token === "true" };
  const [variable = "", ...path46] = token.split(".");
  return /^[.$]/.test(token) ? { variable: variable || ".", path: path46.filter(Boolean) } : { call: token };
}
function renderGoTemplate(template, parameters, refusesMissing) {
  const outputs = [];
  let [reads, steps] = [[], 0];
  const step = ({ value, at }, key) => ({
    value: childOf(value, key),
    at: at && [...at, key]
  });
  const field = (held, key) => {
    const next = step(held, key);
    if (next.value === void 0 && refusesMissing) throw new TemplateError(`there is no parameter ${key}`);
    return next;
  };
  const evaluate = (expression, frame, args = []) => {
    if ("literal" in expression) return { value: expression.literal };
    if ("call" in expression) {
      const [first = { value: void 0 }, ...keys] = args;
      const call2 = FUNCTIONS2.get(expression.call);
      if (expression.call === "index") return keys.reduce((held, key) => step(held, key.value), first);
      if (!call2) throw new TemplateError(`gatelint does not have the function ${expression.call}`);
      for (const { at } of args) if (at) reads.push(at);
      return { value: call2(...args.map(({ value }) => value)) };
    }
    const start = "inner" in expression ? run4(expression.inner, frame) : frame.get(expression.variable)?.held;
    return expression.path.reduce(field, start ?? { value: void 0 });
  };
  const run4 = ({ commands }, frame) => commands.reduce(
    (piped, [first = { literal: null }, ...args]) => evaluate(first, frame, [...args.map((each) => evaluate(each, frame)), ...piped ? [piped] : []]),
    void 0
  ) ?? { value: void 0 };
  const scoped = (frame, entries) => new Map([...frame, ...entries.flatMap(([name, held]) => name ? [[name, { held }]] : [])]);
  const write = (nodes, frame) => {
    for (const node of nodes) {
      if (++steps > MOST_STEPS) throw new TemplateError("it takes too many steps");
      reads = [];
      if (typeof node === "string") outputs.push({ text: node, reads });
      else if ("keyword" in node) {
        const {
          keyword,
          pipeline: { names },
          body,
          otherwise
        } = node;
        const held = run4(node.pipeline, frame);
        if (!isTrue(held.value)) write(otherwise, scoped(frame, []));
        else if (keyword !== "range")
          write(
            body,
            scoped(frame, [
              [names[0], held],
              [keyword === "with" ? "." : void 0, held]
            ])
          );
        else
          for (const key of keysOf(held.value))
            write(
              body,
              scoped(frame, [
                [".", step(held, key)],
                [names.at(-1), step(held, key)],
                [names.at(-2), { value: key }]
              ])
            );
      } else {
        const [held, [name]] = [run4(node, frame), node.names];
        const slot = name !== void 0 && !node.declares && frame.get(name);
        if (name === void 0)
          outputs.push({
            text: held.value === void 0 || held.value === null ? "<no value>" : printed(held.value),
            reads: held.at ? [held.at] : reads
          });
        else if (slot) slot.held = held;
        else frame.set(name, { held });
      }
    }
  };
  const top = { value: parameters, at: [] };
  write(
    new Parser(template).block().nodes,
    scoped(/* @__PURE__ */ new Map(), [
      [".", top],
      ["$", top]
    ])
  );
  return outputs;
}
var ACTION, TOKEN3, MOST_STEPS, Parser, keysOf;
var init_go_template = __esm({
  "src/gitops/argo/go-template.ts"() {
    "use strict";
    init_field_path();
    init_sprig();
    ACTION = /\{\{(-\s)?((?:"(?:\\.|[^"\\])*"|`[^`]*`|[^"`])*?)(\s-)?\}\}/g;
    TOKEN3 = /"(?:\\.|[^"\\])*"|`[^`]*`|:=|[=|(,]|\)[\w.]*|[^\s=|(),]+/g;
    MOST_STEPS = 1e5;
    Parser = class {
      items = [];
      depth = 0;
      constructor(template) {
        let [done, trims] = [0, false];
        const addText = (text3, trimsEnd) => {
          const rest = trims ? text3.trimStart() : text3;
          this.items.push(trimsEnd ? rest.trimEnd() : rest);
        };
        for (const { 0: all, 1: left, 2: action2 = "", 3: right, index } of template.matchAll(ACTION)) {
          addText(template.slice(done, index), left !== void 0);
          if (!action2.trim().startsWith("/*")) this.items.push(action2.match(TOKEN3) ?? []);
          [done, trims] = [index + all.length, right !== void 0];
        }
        addText(template.slice(done), false);
        this.items.reverse();
      }
      /** The nodes up to an `else` or an `end`, and that action. */
      block() {
        const nodes = [];
        for (let item = this.items.pop(); item !== void 0; item = this.items.pop()) {
          if (typeof item === "string") nodes.push(item);
          else if (item[0] === "end" || item[0] === "else") return { nodes, end: item };
          else nodes.push(/^(if|with|range)$/.test(item[0] ?? "") ? this.control(item) : this.pipeline(item));
        }
        return { nodes };
      }
      control([keyword = "", ...tokens]) {
        const pipeline = this.pipeline(tokens);
        const { nodes: body, end } = this.block();
        if (!end) throw new TemplateError(`${keyword} has no end`);
        if (end[0] === "end") return { keyword, pipeline, body, otherwise: [] };
        const otherwise = end.length > 1 ? [this.control(end.slice(1))] : this.block().nodes;
        return { keyword, pipeline, body, otherwise };
      }
      pipeline(tokens) {
        if (++this.depth > 2e3) throw new TemplateError("it is too long");
        const assignment = tokens.slice(0, 4).findIndex((token) => token === ":=" || token === "=");
        const head = tokens.splice(0, assignment + 1);
        const commands = [[]];
        while (tokens.length > 0 && !tokens[0]?.startsWith(")")) {
          const token = tokens.shift() ?? "";
          if (token === "|") commands.push([]);
          else
            commands.at(-1)?.push(
              token === "(" ? { inner: this.pipeline(tokens), path: tokens.shift()?.split(".").slice(1) ?? [] } : operand(token)
            );
        }
        return { names: head.filter((token) => token.startsWith("$")), declares: head.includes(":="), commands };
      }
    };
    keysOf = (value) => Array.isArray(value) ? [...value.keys()] : childrenOf(value).map(([key]) => key).sort();
  }
});

// src/gitops/argo/templating.ts
function renderFlat(template, parameters) {
  const find = (value, name) => {
    if (childOf(value, name) !== void 0 && !isCollection(childOf(value, name))) return [name];
    for (const { index } of name.matchAll(/\./g)) {
      const key = Array.isArray(value) ? Number(name.slice(0, index)) : name.slice(0, index);
      const rest = isCollection(childOf(value, key)) ? find(childOf(value, key), name.slice(index + 1)) : void 0;
      if (rest) return [key, ...rest];
    }
    return Array.isArray(value) && value[Number(name)] !== void 0 ? [Number(name)] : void 0;
  };
  return template.split(/(\{\{[^{}]*\}\})/).map((text3, index) => {
    const at = index % 2 ? find(parameters, text3.slice(2, -2).trim()) : void 0;
    return at ? { text: printed(valueAt(parameters, at)), reads: [at] } : { text: text3, reads: [] };
  });
}
function rendered2({ value, origin }, row, { isGo, refusesMissing }) {
  const filled2 = /* @__PURE__ */ new Map();
  const originOf = (reads) => reads.toReversed().flatMap(
    (at) => row.written.filter((layer) => valueAt(layer.value, at) !== void 0).slice(-1).map((layer) => originUnder(layer.origin, ...at))
  )[0];
  const fill2 = (template, path46) => {
    if (!template.includes("{{")) return template;
    const outputs = isGo ? renderGoTemplate(template, row.parameters, refusesMissing) : renderFlat(template, row.parameters);
    const pieces = outputs.map(({ text: text3, reads }) => ({ text: text3, origin: originOf(reads) }));
    if (path46) filled2.set(formatPath(path46), { path: path46, template, pieces });
    return joined(pieces);
  };
  const visit = (each, path46) => {
    if (Array.isArray(each)) return each.map((item, index) => visit(item, [...path46, index]));
    if (!isObject(each)) return asText(each) === void 0 ? each ?? null : fill2(each, path46);
    const copy = {};
    for (const [key, child] of Object.entries(each)) setKey(copy, fill2(key), visit(child, [...path46, key]));
    return copy;
  };
  const place2 = (path46, line2, message) => {
    const field = [...filled2.values()].find((each) => startsWith(path46, each.path));
    const parameter = field && message !== void 0 ? pieceAtFault(field.pieces, message, line2) : void 0;
    if (parameter && field && line2 !== void 0) return inParameter(parameter, field.pieces, line2, message);
    return parameter?.place([], void 0, message) ?? origin.place(path46, field && line2 && rowInTemplate(field, line2), message);
  };
  return { value: visit(value, []), origin: { file: origin.file, place: place2 } };
}
function inParameter(parameter, pieces, line2, message) {
  const index = pieces.findIndex(({ origin }) => origin === parameter);
  const text3 = pieces[index]?.text ?? "";
  const row = line2 - joined(pieces.slice(0, index)).split("\n").length + 1;
  const path46 = text3.includes("\n") ? pathOfRow(text3, row) : [];
  const [whole2, inner] = [parameter.place([], void 0, message), parameter.place(path46, void 0, message)];
  return path46.length > 0 && whole2.line === inner.line ? parameter.place([], row - Number(text3.startsWith("\n")), message) : inner;
}
function pathOfRow(text3, row) {
  const path46 = [];
  let width = Infinity;
  for (const line2 of text3.split("\n", row).reverse()) {
    const [, indent2 = "", dash, key] = /^( *)(- )?(?:([\w.-]+):)?/.exec(line2) ?? [];
    if (indent2.length >= width || line2.trim() === "") continue;
    if (dash) path46.length = 0;
    else if (key) path46.unshift(key);
    width = indent2.length + (dash ? 1 : 0);
  }
  return path46;
}
function rowInTemplate({ template, pieces }, row) {
  const line2 = joined(pieces).split("\n")[row - 1] ?? "";
  const starts = template.split("\n").map((each) => each.split("{{")[0] ?? "");
  const fits = (start = "") => start.trim() !== "" && line2.startsWith(start);
  return fits(starts[row - 1]) ? row : starts.findIndex(fits) + 1 || 1;
}
var init_templating = __esm({
  "src/gitops/argo/templating.ts"() {
    "use strict";
    init_field_path();
    init_json();
    init_steps();
    init_pieces();
    init_go_template();
    init_sprig();
  }
});

// src/gitops/argo/generators.ts
var import_node_path17, Generators, itemsOf, rowOf, joinedRows, flat;
var init_generators2 = __esm({
  "src/gitops/argo/generators.ts"() {
    "use strict";
    import_node_path17 = __toESM(require("node:path"), 1);
    init_paths();
    init_selector();
    init_collections();
    init_field_path();
    init_globs();
    init_json();
    init_limits();
    init_resource();
    init_values4();
    init_steps();
    init_applier();
    init_folders();
    init_clusters2();
    init_globs2();
    init_sprig();
    init_templating();
    Generators = class {
      constructor(context, applier, style) {
        this.context = context;
        this.applier = applier;
        this.style = style;
      }
      context;
      applier;
      style;
      /** The files that they read. */
      files = [];
      /** `at` is where the spec has the generator. */
      rowsOf({ value, origin }, at) {
        const { selector: selector2, ...kinds } = asObject(value);
        const [kind = "", fields] = Object.entries(kinds)[0] ?? [];
        const own = { value: asObject(fields), origin: originUnder(origin, kind) };
        const rows = this.unselected(kind, own, [...at, kind]).map((row) => this.withValues(row, own));
        if (rows.length > LIMITS.applications)
          throw fault(this.applier, at, `it makes more than ${LIMITS.applications} Applications. Split it.`);
        return rows.filter(
          ({ parameters }) => !selector2 || selects(asSelector(selector2), { labels: flat(parameters), known: true })
        );
      }
      unselected(kind, own, at) {
        const fields = asObject(own.value);
        const children = asList(fields.generators).map((value, index) => ({
          value,
          origin: originUnder(own.origin, "generators", index)
        }));
        const rowsOf = (child, index) => child ? this.rowsOf(child, [...at, "generators", index]) : [];
        switch (kind) {
          case "list": {
            const lists = [
              { value: fields.elements ?? [], origin: originUnder(own.origin, "elements") },
              ...valuesInText(asText(fields.elementsYaml) ?? "", originUnder(own.origin, "elementsYaml"))
            ];
            return lists.flatMap(itemsOf).map(rowOf);
          }
          case "git":
            return this.fromGit(fields, at);
          case "clusters":
            return this.fromClusters(fields, at);
          case "matrix":
            return rowsOf(children[0], 0).flatMap((first) => {
              const second = children[1] && this.withFirst(children[1], first);
              return rowsOf(second, 1).map((row) => joinedRows(row, first));
            });
          case "merge": {
            const keyOf = ({ parameters }) => JSON.stringify(asTexts(fields.mergeKeys).map((key) => flat(parameters)[key]));
            const [first = [], ...others] = children.map(rowsOf);
            return first.map(
              (row) => others.flat().filter((other) => keyOf(other) === keyOf(row)).reduce(joinedRows, row)
            );
          }
          default:
            throw doubt(
              this.applier,
              at,
              `its ${kind} generator asks a cluster or an API, so its Applications were not checked.`
            );
        }
      }
      withFirst(child, first) {
        const [kind = "", fields] = Object.entries(asObject(child.value)).find(([key]) => key !== "selector") ?? [];
        const { values, ...rest } = asObject(fields);
        const filled2 = rendered2({ ...child, value: { ...asObject(child.value), [kind]: rest } }, first, this.style);
        const own = /\{\{/.test(JSON.stringify(values ?? "")) ? { outer: first.parameters } : {};
        return { ...filled2, value: merged(filled2.value, { [kind]: { values, ...own } }) ?? null };
      }
      /** A generator's `values` are templates over its row. */
      withValues(row, { value, origin }) {
        const { values, outer } = asObject(value);
        if (!values) return row;
        const parameters = asObject(merged(outer, row.parameters));
        return joinedRows(row, rowOf(rendered2({ value: { values }, origin }, { ...row, parameters }, this.style)));
      }
      fromGit({ repoURL, directories, files, pathParamPrefix }, at) {
        const { tree } = this.context;
        const entries = asObjects(directories ?? files).map(({ path: glob, exclude }) => ({
          glob: (asText(glob) ?? "").replace(/^\.?\/|\/$/g, ""),
          exclude
        }));
        const top = fromTop(tree, ".");
        const starts = entries.filter(({ exclude }) => !exclude).map(({ glob }) => fromTop(tree, glob.replace(/[^/]*[*?[{].*$|[^/]*$/, "")));
        const matchers2 = entries.map(({ glob, exclude }) => ({
          exclude,
          matches: directories ? (each) => nameMatches(glob, each) : crossingMatcher(glob)
        }));
        const all = unique(starts.flatMap((start) => tree.filesUnder(start))).map(
          (file) => top === "." ? file : import_node_path17.default.posix.relative(top, file)
        );
        const candidates = directories ? unique(all.flatMap(foldersAbove)).filter((each) => each && !/(^|\/)\./.test(each)) : all;
        const found = candidates.filter(
          (each) => ((matching) => matching.length > 0 && !matching.some(({ exclude }) => exclude))(
            matchers2.filter(({ matches: matches3 }) => matches3(each))
          )
        );
        const sample = found[0] === void 0 ? starts[0] : fromTop(tree, directories ? found[0] : import_node_path17.default.posix.dirname(found[0]));
        if (!this.context.isLocal(asText(repoURL), sample ?? top))
          throw doubt(
            this.applier,
            [...at, "repoURL"],
            `its generator reads ${asText(repoURL)}, which is remote, so its Applications were not checked.`
          );
        const pathRow = (folder, filename) => ({
          parameters: this.pathParameters(folder, asText(pathParamPrefix), filename),
          written: []
        });
        if (directories) return found.map((folder) => pathRow(folder));
        return found.flatMap((each) => {
          this.files.push(fromTop(tree, each));
          const [content = { value: {}, origin: this.applier.resource.origin }] = valuesIn(tree, fromTop(tree, each));
          return (Array.isArray(content.value) ? itemsOf(content) : [content]).map(
            (item) => joinedRows(rowOf(item), pathRow(import_node_path17.default.posix.dirname(each), import_node_path17.default.posix.basename(each)))
          );
        });
      }
      pathParameters(folder, prefix, filename) {
        const [basename, segments] = [import_node_path17.default.posix.basename(folder), folder.split("/")];
        const names = {
          basename,
          basenameNormalized: normalized(basename),
          ...filename && { filename, filenameNormalized: normalized(filename) }
        };
        if (this.style.isGo)
          return ((own) => prefix ? { [prefix]: own } : own)({ path: { path: folder, segments, ...names } });
        const key = prefix ? `${prefix}.path` : "path";
        return Object.fromEntries([
          [key, folder],
          ...segments.map((each, index) => [`${key}[${index}]`, each]),
          ...Object.entries(names).map(([name, text3]) => [`${key}.${name}`, text3])
        ]);
      }
      fromClusters({ selector: selector2 }, at) {
        const known = registeredClusters(this.context);
        if (known.length === 0 || known.some(({ name, server }) => name === void 0 || server === void 0))
          throw doubt(
            this.applier,
            at,
            "its clusters generator reads Secrets that are not in the repository, so its Applications were not checked. Add them, without their credentials."
          );
        const local = { name: IN_CLUSTER, server: "https://kubernetes.default.svc", project: "", secret: void 0 };
        const { matchLabels, matchExpressions } = asObject(selector2);
        const hasLocal = !matchLabels && !matchExpressions && !known.some(({ server }) => server === local.server);
        return [...known, ...hasLocal ? [local] : []].flatMap(({ name = "", server, project = "", secret: secret3 }) => {
          const { labels = {}, annotations = {} } = secret3 ? metadataOf(secret3.object) : {};
          if (!selects(asSelector(selector2), { labels: asObject(labels), known: true })) return [];
          const metadata = { labels, annotations };
          const place2 = (field) => ({
            ...(secret3 ?? this.applier.resource).origin.place(field),
            frame: void 0
          });
          return {
            parameters: { name, nameNormalized: normalized(name), server, project, metadata },
            written: secret3 ? [{ value: { metadata }, origin: { file: secret3.origin.file, place: place2 } }] : []
          };
        });
      }
    };
    itemsOf = ({ value, origin }) => asList(value).map((item, index) => ({ value: item, origin: originUnder(origin, index) }));
    rowOf = (values) => ({ parameters: asObject(values.value), written: [values] });
    joinedRows = (earlier, later) => ({
      parameters: asObject(merged(earlier.parameters, later.parameters)),
      written: [...earlier.written, ...later.written]
    });
    flat = (parameters) => Object.fromEntries(
      [...descendants(parameters)].filter(([, value]) => !isCollection(value)).map(([at, value]) => [at.join("."), printed(value)])
    );
  }
});

// src/gitops/argo/application-set.ts
function planApplicationSet(context, applier) {
  const spec2 = specOf2(applier);
  const origin = originUnder(applier.resource.origin, "spec");
  const style = {
    isGo: spec2.goTemplate === true,
    refusesMissing: asTexts(spec2.goTemplateOptions).includes("missingkey=error")
  };
  const generators = new Generators(context, applier, style);
  const parts = [];
  const made = asList(spec2.generators).flatMap((value, index) => {
    const problems = [];
    const generator = { value, origin: originUnder(origin, "generators", index) };
    const explained2 = (work) => collecting(problems, () => {
      try {
        return work();
      } catch (error) {
        if (!(error instanceof TemplateError)) throw error;
        throw doubt(
          applier,
          ["template"],
          `its template could not be filled in, since ${error.message}. Its Applications were not checked.`
        );
      }
    });
    const rows = explained2(() => generators.rowsOf(generator, ["generators", index])) ?? [];
    const applications = rows.flatMap((row) => explained2(() => applicationOf(applier, generator, row, style)) ?? []);
    if (problems.length > 0)
      parts.push(
        watching(unfollowed(applier, problems, String(index)), context, valuesFilesOf(context, spec2.template))
      );
    return applications;
  });
  return { parts, made, claimed: generators.files };
}
function valuesFilesOf({ tree }, template) {
  const written = [...descendants(template)].flatMap(
    ([at, value]) => at.at(-1) === "path" || at.at(-2) === "valueFiles" ? asText(value) ?? [] : []
  );
  const starts = written.map((each) => each.replace(/^\$[\w-]+\//, "").replace(/[^/]*[{*].*$/s, "")).filter((each) => /\w/.test(each)).map((each) => fromTop(tree, each));
  const files = starts.flatMap((start) => tree.kindOf(start) === "file" ? start : tree.filesUnder(start));
  return files.filter((file) => isDataFile(file) && !looksLikeManifest(tree.skim(file)) && !isKustomizationFile(file));
}
function applicationOf(applier, generator, row, style) {
  const [spec2, origin] = [specOf2(applier), originUnder(applier.resource.origin, "spec")];
  const kind = Object.keys(asObject(generator.value)).find((key) => key !== "selector") ?? "";
  const templates = [
    { value: spec2.template ?? {}, origin: originUnder(origin, "template") },
    {
      value: withoutBlanks(valueAt(generator.value, [kind, "template"]) ?? {}),
      origin: originUnder(generator.origin, kind, "template")
    }
  ].map((template) => rendered2(template, row, style));
  const patch = rendered2({ value: spec2.templatePatch ?? "", origin: originUnder(origin, "templatePatch") }, row, style);
  const layers = [...templates, ...valuesInText(asText(patch.value) ?? "", patch.origin)];
  const { metadata, spec: own } = asObject(
    layers.reduce((all, { value }) => merged(all, asObject(value), true), {})
  );
  const place2 = (path46, ...rest) => (layers.findLast(({ value }) => valueAt(value, path46) !== void 0) ?? templates[0] ?? generator).origin.place(
    path46,
    ...rest
  );
  const object = {
    apiVersion: "argoproj.io/v1alpha1",
    kind: "Application",
    metadata: { ...asObject(metadata), namespace: homeOf2(applier) },
    spec: own
  };
  return { object, origin: { file: origin.file, place: place2 }, unknowns: applier.resource.unknowns };
}
var withoutBlanks;
var init_application_set = __esm({
  "src/gitops/argo/application-set.ts"() {
    "use strict";
    init_field_path();
    init_json();
    init_problem();
    init_values4();
    init_source2();
    init_manifests();
    init_steps();
    init_applier();
    init_folders();
    init_generators2();
    init_sprig();
    init_templating();
    withoutBlanks = (value) => JSON.parse(JSON.stringify(value, (_key, each) => each === "" || each === null ? void 0 : each));
  }
});

// src/sources/helm/remote/fetch.ts
function ask(question) {
  const { NODE_EXTRA_CA_CERTS, SystemRoot } = process.env;
  const { stdout, status } = (0, import_node_child_process2.spawnSync)(process.execPath, [packageFile("dist/fetch-chart.js")], {
    input: JSON.stringify(question),
    env: { NODE_EXTRA_CA_CERTS, SystemRoot },
    encoding: "utf8",
    timeout: LIMITS.fetchSeconds * 1e3,
    killSignal: "SIGKILL",
    maxBuffer: 2 * LIMITS.chartMegabytes * 2 ** 20
  });
  return status === 0 ? JSON.parse(stdout) : { error: `it did not come within the limits of ${LIMITS.fetchSeconds} s and ${LIMITS.chartMegabytes} MB` };
}
function withRemoteChart(tree, chart, folder, cache) {
  if (chart.name !== void 0 && !/^\w[\w.-]*(\/\w[\w.-]*)*$/.test(chart.name))
    return { error: "that is not the name of a chart" };
  const once2 = (question) => remember(
    remember(answers, cache, () => /* @__PURE__ */ new Map()),
    digestOf(question),
    () => ask(question)
  );
  const found = once2({ find: chart });
  if (!("archive" in found)) return found;
  const key = found.archive.digest && `chart-${found.archive.digest}`;
  const cached = key ? cache.getJson(key) : void 0;
  const answer = cached ?? once2({ download: found.archive });
  if (!("files" in answer)) return answer;
  if (key && !cached) cache.putJson(key, answer);
  return {
    tree: tree.with(
      new Map(Object.entries(answer.files).map(([file, text3]) => [`${folder}/${file}`, Buffer.from(text3, "base64")]))
    )
  };
}
var import_node_child_process2, answers;
var init_fetch = __esm({
  "src/sources/helm/remote/fetch.ts"() {
    "use strict";
    import_node_child_process2 = require("node:child_process");
    init_collections();
    init_digest();
    init_limits();
    init_package_files();
    answers = /* @__PURE__ */ new WeakMap();
  }
});

// src/gitops/remote-charts.ts
function withFetched(context, applier, at, wanted, render2) {
  const { options, cache, isKnown } = context;
  const tree = wanted.reduce((earlier, { chart, folder, role }) => {
    const unchecked = (reason) => doubt(applier, at, `${role} is remote, so what it installs was not checked. ${reason}`);
    if ((options.remoteCharts ?? "none") === "none") throw unchecked("Set remote-charts to known to fetch it.");
    if (!chart)
      throw unchecked(
        "remote-charts needs its source, which is not in this repository. Add that, or exclude this file."
      );
    if (options.remoteCharts === "known" && !isKnown(chart.address))
      throw unchecked(
        `remote-charts is known, and the base does not name ${chart.address}. Merge the source first, or use all for a trusted change.`
      );
    const result = withRemoteChart(earlier, chart, folder, cache);
    if ("tree" in result) return result.tree;
    const name = [chart.name, chart.version].filter(Boolean).join(" ");
    throw fault(
      applier,
      at,
      `the chart ${name} could not be fetched from ${chart.address}: ${result.error}. Check the address and the version.`
    );
  }, context.tree);
  return onAppliersLine(
    applier,
    at,
    (file) => wanted.some(({ folder }) => file?.startsWith(`${folder}/`)),
    () => render2(tree)
  );
}
function onAppliersLine(applier, at, isFetched, render2) {
  const own = () => applier.resource.origin.place(["spec", ...at]);
  const moved = (problem) => isFetched(problem.file) ? { ...problem, file: own().file, line: own().line, message: `${titleOf(applier)}: ${problem.message}` } : problem;
  const failures = [];
  const loaded = collecting(failures, render2);
  if (!loaded) throw new ProblemError(...failures.map(moved));
  const originOf = (origin) => ({
    file: isFetched(origin.file) ? applier.resource.origin.file : origin.file,
    place: (...args) => {
      const place2 = origin.place(...args);
      return isFetched(place2.file) ? { ...own(), excerpt: place2.excerpt ?? place2.frame?.lines.join("\n") } : place2;
    }
  });
  return {
    resources: loaded.resources.map((each) => ({ ...each, origin: originOf(each.origin) })),
    problems: loaded.problems.map(moved)
  };
}
var init_remote_charts = __esm({
  "src/gitops/remote-charts.ts"() {
    "use strict";
    init_problem();
    init_fetch();
    init_applier();
  }
});

// src/gitops/releases.ts
function releasePart(context, applier, plan) {
  const { tree, options } = context;
  const { chart, at, valuesFiles = [] } = plan;
  const folder = typeof chart === "string" ? chart : FETCHED;
  const target2 = typeof chart === "string" ? chart : chart?.name ?? chart?.address.split("/").at(-1);
  const render2 = (version) => {
    const { kubeVersion: kubeVersion2 = options.kubeVersion, ...release3 } = plan.release(version, folder);
    const { resources: resources2, problems } = resourcesOfRelease(
      version,
      readChart(version, folder),
      { ...release3, kubeVersion: kubeVersion2, allowRemote: options.allowRemote },
      plan.upgrades
    );
    return { resources: resources2.map((each) => ({ ...each, target: target2 })), problems };
  };
  if (typeof chart !== "string") {
    const load2 = () => withFetched(context, applier, at, [{ chart, folder, role: "its chart" }], render2);
    return {
      file: applier.resource.origin.file,
      key: String(at),
      rendered: true,
      target: target2,
      inputs: valuesFiles,
      borrowed: () => chart,
      load: load2
    };
  }
  const file = import_node_path18.default.posix.join(folder, "Chart.yaml");
  if (!tree.kindOf(file)) throw fault(applier, at, `${folder} has no Chart.yaml. Correct the path.`);
  const { files, remoteDependencies } = readChart(tree, folder);
  const wanted = (options.allowRemote ? [] : remoteDependencies).map((each) => ({
    chart: each,
    folder: import_node_path18.default.posix.join(folder, "charts", each.name),
    role: `the dependency ${each.name} of its chart`
  }));
  return {
    file,
    rendered: true,
    target: target2,
    inputs: unique([...files, ...valuesFiles]),
    load: () => withFetched(context, applier, at, wanted, render2)
  };
}
var import_node_path18, FETCHED, versionOf2;
var init_releases = __esm({
  "src/gitops/releases.ts"() {
    "use strict";
    import_node_path18 = __toESM(require("node:path"), 1);
    init_collections();
    init_json();
    init_chart();
    init_release();
    init_applier();
    init_remote_charts();
    FETCHED = ".gatelint-fetched";
    versionOf2 = (value) => typeof value === "number" ? String(value) : asText(value) || void 0;
  }
});

// src/gitops/argo/environment.ts
function withEnvironment(text3, applier, source) {
  const { destination, project } = specOf2(applier);
  const known = {
    NAME: nameOf(applier.resource.object),
    NAMESPACE: asText(asObject(destination).namespace),
    PROJECT_NAME: asText(project),
    REVISION: "a".repeat(40),
    REVISION_SHORT: "a".repeat(7),
    REVISION_SHORT_8: "a".repeat(8),
    SOURCE_PATH: asText(source.path),
    SOURCE_REPO_URL: asText(source.repoURL),
    SOURCE_TARGET_REVISION: asText(source.targetRevision)
  };
  return text3.replace(
    /\$(?:\$|\{ARGOCD_APP_([A-Z_8]+)\}|ARGOCD_APP_([A-Z_8]+))/g,
    (_all, braced, bare2) => braced ?? bare2 ? known[braced ?? bare2 ?? ""] ?? "" : "$"
  );
}
var init_environment = __esm({
  "src/gitops/argo/environment.ts"() {
    "use strict";
    init_json();
    init_resource();
    init_applier();
  }
});

// src/gitops/argo/helm.ts
function helmPart(context, applier, chart, source, at) {
  const [helm, origin] = [asObject(source.fields.helm), originUnder(source.origin, "helm")];
  const text3 = (value) => withEnvironment(asText(value) ?? JSON.stringify(value ?? ""), applier, source.fields);
  const located = (written, field) => locate(context, applier, typeof chart === "string" ? chart : FETCHED, text3(written), [...at, "helm", ...field]);
  const valueFiles = asTexts(helm.valueFiles).map((written, index) => located(written, ["valueFiles", index]));
  const fileParameters = asObjects(helm.fileParameters).map(({ name, path: written }, index) => ({
    name: text3(name),
    file: located(asText(written) ?? "", ["fileParameters", index])
  }));
  const matching = (tree, file) => isGlob(file) ? tree.filesUnder(tree.disk.folderOf(file)).filter((each) => nameMatches(file, each)) : [file];
  const valuesOf2 = (tree) => {
    const fromFiles = valueFiles.flatMap((pattern2, index) => {
      const files = matching(tree, pattern2).filter((file) => tree.kindOf(file));
      if (files.length > 0 || helm.ignoreMissingValueFiles) return files.flatMap((file) => valuesIn(tree, file));
      throw fault(
        applier,
        [...at, "helm", "valueFiles", index],
        `the values file ${pattern2.replace(`${FETCHED}/`, "")} does not exist. Correct the path, or set ignoreMissingValueFiles.`
      );
    });
    const inline = helm.valuesObject ? [{ value: helm.valuesObject, origin: originUnder(origin, "valuesObject") }] : valuesInText(asText(helm.values) ?? "", originUnder(origin, "values"));
    const parameters = (areStrings) => asObjects(helm.parameters).flatMap(
      ({ name, value, forceString }, index) => Boolean(forceString) === areStrings ? setting(text3(name), text3(value), areStrings, originUnder(origin, "parameters", index, "value")) : []
    );
    const contents = fileParameters.map(
      ({ name, file }, index) => setting(name, tree.skim(file), true, originUnder(origin, "fileParameters", index))
    );
    return [...fromFiles, ...inline, ...parameters(false), ...parameters(true), ...contents];
  };
  const part2 = releasePart(context, applier, {
    chart,
    at: [...at, typeof chart === "string" ? "path" : "chart"],
    valuesFiles: [...valueFiles, ...fileParameters.map(({ file }) => file)].filter((file) => !file.startsWith(FETCHED)).flatMap((file) => matching(context.tree, file)),
    release: (tree) => ({
      name: asText(helm.releaseName) || nameOf(applier.resource.object),
      namespace: asText(helm.namespace) || asText(asObject(specOf2(applier).destination).namespace) || context.options.namespace,
      kubeVersion: asText(helm.kubeVersion),
      apiVersions: asTexts(helm.apiVersions),
      values: valuesOf2(tree)
    })
  });
  return helm.skipCrds ? through(part2, (each) => "isFromCrds" in each && each.isFromCrds ? void 0 : each) : part2;
}
function locate(context, applier, folder, written, at) {
  const unchecked = () => doubt(
    applier,
    at,
    `its values ${written} are remote, so what it applies was not checked. Keep them in this repository.`
  );
  if (written.includes("://")) throw unchecked();
  const [, ref, rest = ""] = /^\$([\w-]+)\/(.*)$/.exec(written) ?? [];
  if (ref === void 0)
    return written.startsWith("/") && folder !== FETCHED ? fromTop(context.tree, written) : import_node_path19.default.posix.join(folder, written);
  const source = asObjects(specOf2(applier).sources).find((each) => each.ref === ref);
  if (!source) throw fault(applier, at, `no source has the ref ${ref}. Add one, or correct the path.`);
  const file = fromTop(context.tree, rest);
  if (!context.isLocal(asText(source.repoURL), fromTop(context.tree, rest.split("/")[0] ?? "")) && !context.tree.kindOf(file))
    throw unchecked();
  return file;
}
var import_node_path19;
var init_helm = __esm({
  "src/gitops/argo/helm.ts"() {
    "use strict";
    import_node_path19 = __toESM(require("node:path"), 1);
    init_globs();
    init_json();
    init_resource();
    init_values4();
    init_steps();
    init_applier();
    init_folders();
    init_releases();
    init_environment();
  }
});

// src/gitops/argo/kustomize.ts
function editsOf({ tree }, applier, folder, source) {
  const own = asObject(source.fields.kustomize);
  const filled2 = (pairs2) => Object.fromEntries(
    Object.entries(asObject(pairs2)).map(([key, value]) => [
      key,
      withEnvironment(asText(value) ?? "", applier, source.fields)
    ])
  );
  const pairs = filled2(own.commonLabels);
  const fields = {
    namePrefix: own.namePrefix,
    nameSuffix: own.nameSuffix,
    namespace: own.namespace,
    images: asTexts(own.images).map((each) => imageOf(withEnvironment(each, applier, source.fields))),
    replicas: asObjects(own.replicas).map(({ name, count: count2 }) => ({ name, count: Number(count2) })),
    labels: sizeOf(pairs) > 0 ? [{ pairs, includeSelectors: !own.labelWithoutSelector, includeTemplates: own.labelIncludeTemplates === true }] : [],
    commonAnnotations: own.commonAnnotationsEnvsubst ? filled2(own.commonAnnotations) : own.commonAnnotations,
    patches: own.patches,
    components: asTexts(own.components).filter(
      (each) => !own.ignoreMissingComponents || tree.kindOf(import_node_path20.default.posix.join(folder, each))
    )
  };
  const written = (field) => field[0] === "labels" ? ["commonLabels", ...field.slice(3)] : field;
  const place2 = (field, ...rest) => source.origin.place(["kustomize", ...written(field)], ...rest);
  return { fields, origin: { file: source.origin.file, place: place2 } };
}
function imageOf(text3) {
  const [, name, image = ""] = /^(?:([^=]*)=)?(.*)$/s.exec(text3) ?? [];
  const [, newName = image, newTag, digest] = /^(.*?)(?::([^:/@]+))?(?:@(.*))?$/s.exec(image) ?? [];
  const entries = Object.entries({
    name: name ?? newName,
    newName: name === void 0 ? void 0 : newName,
    newTag,
    digest
  });
  return Object.fromEntries(entries.filter(([, value]) => value && value !== "*"));
}
var import_node_path20;
var init_kustomize = __esm({
  "src/gitops/argo/kustomize.ts"() {
    "use strict";
    import_node_path20 = __toESM(require("node:path"), 1);
    init_json();
    init_environment();
  }
});

// src/gitops/argo/source.ts
function partsOfSource(context, applier, own, at) {
  const { tree } = context;
  const [address, written] = [asText(own.repoURL), originUnder(applier.resource.origin, "spec", ...at)];
  if (own.chart || address?.startsWith("oci://") && own.helm) {
    const chart = {
      address: /^\w+:\/\//.test(address ?? "") ? address ?? "" : `oci://${address}`,
      name: address?.startsWith("oci://") && own.path ? void 0 : asText(own.chart),
      version: versionOf2(own.targetRevision) ?? "*"
    };
    return [helmPart(context, applier, chart, { fields: own, origin: written }, at)];
  }
  if (own.ref && !own.path) return [];
  const folder = localFolder(
    context,
    applier,
    { address, revision: asText(own.targetRevision) },
    asText(own.path) ?? ".",
    [...at, "path"]
  );
  const overrides = ["", `-${nameOf(applier.resource.object)}`].map((suffix) => import_node_path21.default.posix.join(folder, `.argocd-source${suffix}.yaml`)).filter((file) => tree.kindOf(file));
  const layers = overrides.flatMap((file) => valuesIn(tree, file));
  const fields = asObject(layers.reduce((all, { value }) => asObject(merged(all, value, true)), own));
  const place2 = (field, ...rest) => (layers.findLast(({ value }) => valueAt(value, field) !== void 0)?.origin ?? written).place(field, ...rest);
  const source = { fields, origin: { file: written.file, place: place2 } };
  if (fields.plugin) {
    const { problems } = doubt(
      applier,
      [...at, "plugin"],
      "it is rendered by a plug-in, and plug-ins are never run, so what it applies was not checked. Pipe the output to gatelint check -."
    );
    return [watching(unfollowed(applier, problems), context, tree.filesUnder(folder))];
  }
  const chosen = ["helm", "kustomize", "directory"].find(
    (tool) => Object.values(asObject(fields[tool])).some((value) => typeof value === "object" ? sizeOf(value) : value)
  );
  const kustomization = (chosen ?? "kustomize") === "kustomize" ? kustomizationIn(tree, folder) : void 0;
  if (chosen === "kustomize" && !kustomization)
    throw fault(applier, [...at, "kustomize"], `${folder} has no kustomization. Add one, or correct the path.`);
  const isChart = chosen === "helm" || !chosen && tree.kindOf(import_node_path21.default.posix.join(folder, "Chart.yaml"));
  if (!kustomization && !isChart) return directoryParts(context, applier, folder, asObject(fields.directory), at);
  const part2 = kustomization ? kustomizationPart(context, kustomization, editsOf(context, applier, folder, source)) : helmPart(context, applier, folder, source, at);
  return [{ ...part2, inputs: [...part2.inputs, ...overrides] }];
}
function directoryParts(context, applier, folder, { recurse, include, exclude }, at) {
  const { tree } = context;
  const [isIncluded, isExcluded2] = [include, exclude].map(
    (glob) => asText(glob) ? crossingMatcher(asText(glob) ?? "") : void 0
  );
  const files = (recurse ? tree.filesUnder(folder) : tree.entriesOf(folder)).filter((file) => {
    const below2 = import_node_path21.default.posix.relative(folder, file);
    return (isIncluded?.(below2) ?? true) && !isExcluded2?.(below2);
  });
  const isManifest = (text3) => looksLikeManifest(text3) && !text3.includes("+argocd:skip-file-rendering");
  const programs = files.filter((file) => file.endsWith(".jsonnet"));
  const { problems } = programs.length > 0 ? doubt(
    applier,
    [...at, "path"],
    "Jsonnet is never run, so what its .jsonnet files make was not checked. Pipe the output to gatelint check -."
  ) : { problems: [] };
  return [
    ...files.filter((file) => isDataFile(file) && isManifest(tree.skim(file))).map((file) => filePart(context, file)),
    ...programs.length > 0 ? [{ ...unfollowed(applier, problems), inputs: programs }] : []
  ];
}
var import_node_path21;
var init_source3 = __esm({
  "src/gitops/argo/source.ts"() {
    "use strict";
    import_node_path21 = __toESM(require("node:path"), 1);
    init_field_path();
    init_json();
    init_resource();
    init_values4();
    init_edited();
    init_manifests();
    init_steps();
    init_applier();
    init_folders();
    init_releases();
    init_globs2();
    init_helm();
    init_kustomize();
  }
});

// src/gitops/argo/application.ts
function planApplication(context, applier) {
  const spec2 = specOf2(applier);
  const sources = asObjects(spec2.sources).map((each, index) => [each, ["sources", index]]);
  if (sources.length === 0 && spec2.source) sources.push([asObject(spec2.source), ["source"]]);
  const settings = asObject(context.find({ kind: "ConfigMap", name: "argocd-cm" }, applier)?.object.data);
  const namespace2 = asText(asObject(spec2.destination).namespace);
  const synced = (resource) => isApplied(resource) ? tracked(
    withFallbackNamespace(
      resource,
      namespace2,
      originUnder(applier.resource.origin, "spec", "destination", "namespace")
    ),
    nameOf(applier.resource.object),
    settings
  ) : void 0;
  const groups = sources.map(
    ([source, at]) => partsOr(applier, String(at), () => partsOfSource(context, applier, source, at)).map((part2) => ({
      ...part2,
      key: `${String(at)} ${part2.key}`,
      load: loadOnce(through(part2, synced).load),
      offered: part2.offered && through({ ...part2, load: part2.offered }, synced).load
    }))
  );
  const parts = groups.flatMap((group, index) => withoutOverridden(group, groups.slice(index + 1).flat()));
  return {
    destination: destinationOf(context, applier),
    parts: [...createdNamespace(context, applier, namespace2), ...parts]
  };
}
function withoutOverridden(parts, later) {
  if (later.length === 0) return parts;
  const identity = ({ object }) => identityOf(refOf(object));
  const overridden = once(
    () => new Set(later.flatMap((part2) => collecting([], part2.load)?.resources ?? []).map(identity))
  );
  return parts.map((part2) => through(part2, (each) => overridden().has(identity(each)) ? void 0 : each));
}
function destinationOf(context, applier) {
  const destination = asObject(specOf2(applier).destination);
  const [name, address] = [asText(destination.name) || void 0, asText(destination.server)?.replace(/\/+$/, "")];
  if (name === IN_CLUSTER || name === void 0 && /^(https:\/\/kubernetes\.default(\.svc[\w.]*)?(:443)?)?$/.test(address ?? ""))
    return applier.cluster ?? IN_CLUSTER;
  return name ?? registeredClusters(context).find((each) => each.server === address)?.name ?? address ?? IN_CLUSTER;
}
function isApplied(resource) {
  const hooks = asText(valueAt(resource.object, ["metadata", "annotations", "argocd.argoproj.io/hook"])) ?? hookOf(resource);
  const runs = (hook) => !/^(Skip|test(-\w+)?|(pre|post)-rollback)$/.test(hook.trim());
  return (hooks?.split(",").some(runs) ?? true) && !EXCLUDED.includes(`${groupOf(resource.object)}/${resource.object.kind}`);
}
function tracked(resource, application, settings) {
  const { object } = resource;
  if (object.kind === "CustomResourceDefinition") return resource;
  const method = asText(settings["application.resourceTrackingMethod"]) ?? "annotation";
  const id = `${application}:${groupOf(object)}/${object.kind}:${namespaceOf(object) ?? ""}/${nameOf(object)}`;
  return withMetadata(resource, {
    labels: method.includes("label") ? { [asText(settings["application.instanceLabelKey"]) ?? "app.kubernetes.io/instance"]: application.slice(0, 63) } : void 0,
    annotations: method.includes("annotation") ? { "argocd.argoproj.io/tracking-id": id } : void 0
  });
}
function createdNamespace(context, applier, name) {
  const { syncOptions, managedNamespaceMetadata } = asObject(specOf2(applier).syncPolicy);
  const option = asTexts(syncOptions).indexOf("CreateNamespace=true");
  if (!name || option < 0 || /^(default|kube-(system|public|node-lease))$/.test(name)) return [];
  const policy = originUnder(applier.resource.origin, "spec", "syncPolicy");
  const place2 = ([, field, ...rest], row, message) => {
    if (field === "name")
      return applier.resource.origin.place(["spec", "destination", "namespace"], void 0, message);
    return managedNamespaceMetadata ? policy.place(["managedNamespaceMetadata", field ?? "labels", ...rest], row, message) : policy.place(["syncOptions", option]);
  };
  const object = { apiVersion: "v1", kind: "Namespace", metadata: { ...asObject(managedNamespaceMetadata), name } };
  const load2 = () => ({
    resources: context.find({ kind: "Namespace", name }, applier) ? [] : [{ object, origin: { file: policy.file, place: place2 } }],
    problems: []
  });
  return [{ file: policy.file, key: "namespace", rendered: true, inputs: [], load: load2 }];
}
var EXCLUDED;
var init_application = __esm({
  "src/gitops/argo/application.ts"() {
    "use strict";
    init_collections();
    init_field_path();
    init_json();
    init_problem();
    init_resource();
    init_release();
    init_source();
    init_steps();
    init_applier();
    init_clusters2();
    init_source3();
    EXCLUDED = ["/Endpoints", "discovery.k8s.io/EndpointSlice", "coordination.k8s.io/Lease"];
  }
});

// src/gitops/config-sync.ts
function planSync(context, applier) {
  const spec2 = specOf2(applier);
  const { object, origin } = applier.resource;
  const type = asText(spec2.sourceType) ?? "git";
  const fields = asObject(spec2[type]);
  const own = object.kind === "RepoSync" ? homeOf2(applier) : void 0;
  const parts = partsOr(applier, type, () => {
    if (type === "helm") return [chartPart(context, applier, own)];
    const folder = localFolder(
      context,
      applier,
      { address: asText(fields.repo ?? fields.image), revision: asText(fields.branch) },
      asText(fields.dir) ?? ".",
      [type, "dir"]
    );
    const kustomization = kustomizationIn(context.tree, folder);
    if (kustomization) return [kustomizationPart(context, kustomization, { fields: {}, origin })];
    const isHierarchy = !own && spec2.sourceFormat !== "unstructured" && context.tree.kindOf(import_node_path22.default.posix.join(folder, "system"));
    return isHierarchy ? hierarchy(context, folder) : manifestsUnder(context, folder);
  });
  const manager = `${own ?? ":root"}_${nameOf(object)}`;
  const namespace2 = own ?? asText(fields.deployNamespace);
  return {
    parts: parts.map(
      (part2) => through(
        part2,
        (each) => managed(withFallbackNamespace(each, namespace2, originUnder(origin, "metadata", "namespace")), manager)
      )
    )
  };
}
function planRepo(context, { resource, parent }) {
  const system = import_node_path22.default.posix.dirname(resource.origin.file);
  if (parent || import_node_path22.default.posix.basename(system) !== "system") return { parts: [] };
  return {
    parts: hierarchy(context, import_node_path22.default.posix.dirname(system)).map(
      (part2) => through(part2, (each) => managed(each, ":root_root-sync"))
    )
  };
}
function chartPart(context, applier, own) {
  const { repo, chart, version, releaseName, namespace: namespace2, deployNamespace, values } = asObject(specOf2(applier).helm);
  const name = asText(chart) ?? "";
  return releasePart(context, applier, {
    chart: { address: asText(repo) ?? "", name, version: version === "latest" ? "*" : asText(version) ?? "*" },
    at: ["helm", "chart"],
    release: () => ({
      name: asText(releaseName) ?? name,
      namespace: own ?? asText(namespace2 ?? deployNamespace) ?? "default",
      values: [{ value: values ?? {}, origin: originUnder(applier.resource.origin, "spec", "helm", "values") }]
    })
  });
}
function hierarchy(context, top) {
  const [system, cluster, namespaced] = ["system", "cluster", "namespaces"].map(
    (name) => manifestsUnder(context, import_node_path22.default.posix.join(top, name))
  );
  const holding = (kind) => namespaced.filter(({ file }) => new RegExp(`kind["']?: *["']?${kind}\\b`).test(context.tree.skim(file)));
  const [holders, selectors] = [holding("Namespace"), holding("NamespaceSelector")];
  const objectsIn2 = (parts) => parts.flatMap((part2) => part2.load().resources);
  const selectorNamed = (name) => name === void 0 ? void 0 : objectsIn2(selectors).find(({ object }) => nameOf(object) === name)?.object;
  const placed = (part2) => {
    const below2 = holders.filter(({ file }) => isUnder(import_node_path22.default.posix.dirname(part2.file), file));
    const namespaces = once(() => objectsIn2(below2).filter(({ object }) => isKind(object, "", "Namespace")));
    const copiesOf = (resource) => {
      if (isKind(resource.object, "", "Namespace")) return [resource];
      const selector2 = valueAt(
        selectorNamed(asText(valueAt(resource.object, ["metadata", "annotations", `${GROUP2}/namespace-selector`]))),
        ["spec", "selector"]
      );
      return namespaces().filter(
        ({ object }) => selects(asSelector(selector2), { labels: asObject(metadataOf(object).labels), known: true })
      ).map(({ object }) => withFallbackNamespace(resource, nameOf(object), lineOrigin(part2.file)));
    };
    const borrowed = () => [...below2, ...selectors].filter(({ file }) => file !== part2.file).map(({ file }) => context.tree.skim(file));
    return { ...part2, borrowed, load: () => ({ ...part2.load(), resources: part2.load().resources.flatMap(copiesOf) }) };
  };
  return [...system, ...cluster, ...namespaced.map(placed)];
}
function managed(resource, manager) {
  const { object } = resource;
  if (groupOf(object) === GROUP2 || valueAt(object, ["metadata", "annotations", `${GROUP2}/managed`]) === "disabled")
    return void 0;
  return withMetadata(resource, {
    labels: { "app.kubernetes.io/managed-by": GROUP2 },
    annotations: { [`${GROUP2}/managed`]: "enabled", "configsync.gke.io/manager": manager }
  });
}
var import_node_path22, GROUP2, manifestsUnder;
var init_config_sync = __esm({
  "src/gitops/config-sync.ts"() {
    "use strict";
    import_node_path22 = __toESM(require("node:path"), 1);
    init_paths();
    init_selector();
    init_collections();
    init_field_path();
    init_json();
    init_resource();
    init_edited();
    init_manifests();
    init_steps();
    init_applier();
    init_folders();
    init_releases();
    GROUP2 = "configmanagement.gke.io";
    manifestsUnder = (context, folder) => context.tree.filesUnder(folder).filter((file) => isDataFile(file) && looksLikeManifest(context.tree.skim(file))).map((file) => filePart(context, file));
  }
});

// src/sources/kustomize/post-render.ts
function postRendered(tree, resources2, { fields, origin }) {
  if (resources2.length === 0) return [];
  const names = resources2.map((_resource, index) => `${index}.json`);
  const contents = [
    ...resources2.map(({ object }, index) => [names[index] ?? "", object]),
    ["kustomization.yaml", { ...fields, resources: names, buildMetadata: ["originAnnotations"] }]
  ];
  const files = new Map(contents.map(([name, value]) => [name, Buffer.from(JSON.stringify(value))]));
  return runKustomize(".", files, { blamed: origin.file }).resources.flatMap((built2) => {
    const { object, file = "" } = withoutOrigin(built2.object);
    const earlier = resources2[parseInt(file)];
    if (!earlier) return [];
    const layer = { ...kustomizationOf(tree, ".", fields, origin), files: [earlier.origin.file] };
    return {
      ...earlier,
      object,
      origin: kustomizeOrigin(tree, object, { file: earlier.origin.file, written: () => earlier }, [layer])
    };
  });
}
var init_post_render = __esm({
  "src/sources/kustomize/post-render.ts"() {
    "use strict";
    init_build();
    init_edited();
    init_origin2();
  }
});

// src/gitops/flux/envsubst.ts
function substituted(text3, variables, depth = 0) {
  const result = { pieces: [], unknowns: [], unset: [] };
  const inner = (argument) => {
    const { pieces, unknowns, unset } = depth < DEEPEST3 ? substituted(argument, variables, depth + 1) : { ...result, pieces: [] };
    result.unknowns.push(...unknowns);
    result.unset.push(...unset);
    return pieces;
  };
  let done = 0;
  for (const { 0: mark, index } of text3.matchAll(/\$[${]/g)) {
    if (index < done) continue;
    const end = mark === "$$" ? index + 2 : closing(text3, index);
    if (end < 0) continue;
    const placeholder = text3.slice(index, end);
    const [, length, name, operator = "", argument = ""] = FORM.exec(placeholder.slice(2, -1)) ?? [];
    result.pieces.push({ text: text3.slice(done, index) });
    done = end;
    const entry = variables.entries.get(name ?? "");
    const hasDefault = /^(:[-=+?]|=)$/.test(operator);
    if (name === void 0) result.pieces.push({ text: mark === "$$" ? "$" : placeholder });
    else if (entry ? entry.text === void 0 : variables.areOpen && !hasDefault) {
      result.pieces.push({ text: `\${${name}}` });
      result.unknowns.push(`\${${name}}`);
    } else if (hasDefault && !entry?.text) result.pieces.push(...inner(argument));
    else {
      if (!entry) result.unset.push(name);
      const value = entry?.text ?? "";
      const whole2 = hasDefault ? value : edited2(value, operator, joined(inner(argument)));
      result.pieces.push({ text: length ? String(Buffer.byteLength(value)) : whole2, origin: entry?.origin });
    }
  }
  result.pieces.push({ text: text3.slice(done) });
  return result;
}
function closing(text3, start) {
  let open2 = 0;
  for (let at = start; at < Math.min(text3.length, start + 4096); at++) {
    if (text3.startsWith("${", at)) open2++;
    else if (text3[at] === "}" && --open2 === 0) return at + 1;
  }
  return -1;
}
function edited2(value, operator, argument) {
  if (operator.startsWith("/")) return replaced(value, operator, argument);
  if (/^[#%]/.test(operator)) return trimmed(value, operator, argument);
  if (operator === ":") {
    const [offset = 0, length] = argument.split(":").map(Number);
    const rest = value.slice(offset);
    return length === void 0 ? rest : rest.slice(0, length);
  }
  const count2 = operator.length === 2 ? value.length : operator.length;
  return (operator.startsWith("^") ? value.slice(0, count2).toUpperCase() : value.slice(0, count2).toLowerCase()) + value.slice(count2);
}
function replaced(value, operator, argument) {
  const [from = "", ...rest] = argument.split(/(?<!\\)\//).map((each) => each.replace(/\\([/\\])/g, "$1"));
  const to = rest.join("/");
  if (operator === "//") return value.replaceAll(from, () => to);
  if (operator === "/#") return value.startsWith(from) ? to + value.slice(from.length) : value;
  if (operator === "/%") return value.endsWith(from) ? value.slice(0, value.length - from.length) + to : value;
  return value.replace(from, () => to);
}
function trimmed(value, operator, glob) {
  const isPrefix = operator.startsWith("#");
  const [letters, pattern2] = [value, glob].map((text3) => isPrefix ? [...text3] : [...text3].reverse());
  let lengths = [0];
  for (const letter of pattern2) {
    const [shortest = letters.length + 1] = lengths;
    lengths = letter === "*" ? Array.from({ length: letters.length + 1 - shortest }, (_none, index) => shortest + index) : lengths.filter((at) => at < letters.length && (letter === "?" || letters[at] === letter)).map((at) => at + 1);
  }
  const rest = letters.slice(lengths.filter(Boolean).at(operator.length === 2 ? -1 : 0) ?? 0);
  return (isPrefix ? rest : rest.reverse()).join("");
}
var FORM, DEEPEST3;
var init_envsubst = __esm({
  "src/gitops/flux/envsubst.ts"() {
    "use strict";
    init_pieces();
    FORM = /^(#?)([A-Za-z_]\w*)(:[-=+?]|=|:|\^\^?|,,?|##?|%%?|\/[/#%]?|$)([^]*)$/;
    DEEPEST3 = 20;
  }
});

// src/gitops/flux/post-build.ts
function variablesOf(context, applier) {
  const { substitute, substituteFrom, substituteStrategy } = asObject(specOf2(applier).postBuild);
  const variables = { entries: /* @__PURE__ */ new Map(), areOpen: false };
  const add2 = (name, { text: text3, origin }) => variables.entries.set(name, { text: text3?.includes("${") ? void 0 : text3?.replaceAll("\n", ""), origin });
  for (const { kind, name } of asObjects(substituteFrom)) {
    const holder = context.find(
      { kind: kind === "Secret" ? kind : "ConfigMap", name: asText(name) ?? "", namespace: homeOf2(applier) },
      applier
    );
    variables.areOpen ||= !holder;
    for (const [key, entry] of holder ? entriesOf(holder) : []) add2(key, entry);
  }
  for (const [name, value] of Object.entries(asObject(substitute)))
    add2(name, {
      text: asText(value) ?? JSON.stringify(value ?? ""),
      origin: originUnder(applier.resource.origin, "spec", "postBuild", "substitute", name)
    });
  return variables.entries.size > 0 || variables.areOpen || substituteStrategy === "Always" ? variables : void 0;
}
function withVariables(resource, variables, applier, problems) {
  if (fluxSetting(resource, "substitute").includes("disabled")) return resource;
  const filled2 = /* @__PURE__ */ new Map();
  const unknowns = [...resource.unknowns ?? []];
  const fill2 = (text3, path46) => {
    if (!/\$[${]/.test(text3)) return text3;
    const { pieces, unknowns: open2, unset } = substituted(text3, variables);
    filled2.set(formatPath(path46), { path: path46, pieces });
    unknowns.push(...open2);
    for (const name of unset.slice(0, 1)) {
      const message = `${titleOf(applier)} has no variable ${name}, so it was checked as empty. Since version 1.9, its controller refuses that. Define it, give it a default, or write $\${${name}}.`;
      if (!problems.some((each) => each.message === message))
        problems.push(asWarning(problemAt(resource.origin, path46, message)));
    }
    return joined(pieces);
  };
  const visit = (value, path46) => {
    if (Array.isArray(value)) return value.map((item, index) => visit(item, [...path46, index]) ?? null);
    if (isObject(value)) {
      const copy = {};
      for (const [key, child] of Object.entries(value))
        setKey(copy, fill2(key, [...path46, key]), visit(child, [...path46, key]));
      return copy;
    }
    if (typeof value !== "string") return value;
    const text3 = fill2(value, path46);
    if (text3 === value || needsQuotes(value)) return text3;
    const { documents, problems: faults } = readDocuments("", `value: ${text3}`);
    if (faults.length === 0) return asObject(documents[0]?.value).value ?? null;
    throw new ProblemError(
      problemAt(
        resource.origin,
        path46,
        `With the variables of ${titleOf(applier)} filled in, this is not YAML. Let quotes come from a variable too.`
      )
    );
  };
  const object = visit(resource.object, []);
  if (filled2.size === 0) return resource;
  const around = (path46) => [...filled2.values()].find((each) => startsWith(path46, each.path));
  const origin = {
    file: resource.origin.file,
    place: (path46, row, message) => (message === void 0 ? void 0 : pieceAtFault(around(path46)?.pieces ?? [], message, row))?.place(
      [],
      void 0,
      message
    ) ?? resource.origin.place(path46, row, message),
    edit: (change) => around(change.path) ? void 0 : resource.origin.edit?.(change)
  };
  return { ...resource, object, origin, unknowns: unique(unknowns) };
}
function decrypted(resource) {
  const { sops, ...object } = resource.object;
  if (!isObject(sops)) return resource;
  const hidden = [...descendants(object)].some(([, value]) => asText(value)?.startsWith(ENCRYPTED));
  return { ...resource, object, unknowns: hidden ? [ENCRYPTED] : void 0 };
}
var fluxSetting, needsQuotes;
var init_post_build = __esm({
  "src/gitops/flux/post-build.ts"() {
    "use strict";
    init_collections();
    init_field_path();
    init_json();
    init_problem();
    init_resource();
    init_steps();
    init_documents();
    init_applier();
    init_holdings();
    init_pieces();
    init_envsubst();
    fluxSetting = ({ object }, key) => ["labels", "annotations"].map(
      (field) => asText(valueAt(object, ["metadata", field, `kustomize.toolkit.fluxcd.io/${key}`]))?.toLowerCase()
    );
    needsQuotes = (text3) => /^[\s!&*[\]{}#|>@`"'%,]|^[-?:](\s|$)|: | #|[\n\t]|[\s:]$/.test(text3);
  }
});

// src/gitops/flux/sources.ts
function referenced(context, applier, reference, home = homeOf2(applier)) {
  const { kind, name, namespace: namespace2 } = asObject(reference);
  const [ownKind, ownName] = [asText(kind) ?? "", asText(name)];
  return /^\w+$/.test(ownKind) && ownName ? context.find({ kind: ownKind, name: ownName, namespace: asText(namespace2) ?? home }, applier) : void 0;
}
function folderIn(context, applier, reference, written, at) {
  const { kind, name } = asObject(reference);
  const copied = kind === "ExternalArtifact" ? beforeCopying(context, asText(name) ?? "", written) : void 0;
  if (copied && asObject(copied.source).kind !== kind)
    return folderIn(context, applier, copied.source, copied.path, at);
  const { url, ref } = asObject(referenced(context, applier, reference)?.object.spec);
  const [address, isBootstrapped] = [asText(url), name === "flux-system"];
  const revision = kind === "GitRepository" && !isBootstrapped ? asText(asObject(ref).branch ?? asObject(ref).tag) : void 0;
  return localFolder(
    isBootstrapped && !address ? { ...context, isLocal: () => true } : context,
    applier,
    { address, revision },
    written,
    at
  );
}
function beforeCopying(context, name, written) {
  const wanted = import_node_path23.default.posix.join("@artifact", written, "/");
  const copies = context.findAll("ArtifactGenerator", name).flatMap(({ object }) => {
    const { artifacts, sources } = asObject(object.spec);
    return asObjects(asObjects(artifacts).find((each) => each.name === name)?.copy).flatMap(({ from, to }) => {
      const [, alias, folder = "", stars] = /^@([^/]+)\/([^*]*)(\*\*)?$/.exec(asText(from) ?? "") ?? [];
      const source = asObjects(sources).find((each) => each.alias === alias);
      const start = import_node_path23.default.posix.join(asText(to) ?? "", stars ? "" : import_node_path23.default.posix.basename(folder), "/");
      if (!source || !wanted.startsWith(start)) return [];
      return {
        source: { namespace: namespaceOf(object), ...source },
        path: import_node_path23.default.posix.join(folder, wanted.slice(start.length))
      };
    });
  });
  return copies.find((each) => context.tree.kindOf(fromTop(context.tree, each.path)) === "directory");
}
function ignoring(tree, own = "") {
  return remember(
    remember(matchers, tree, () => /* @__PURE__ */ new Map()),
    own,
    () => {
      const top = fromTop(tree, ".");
      const lists = tree.files().filter((file) => import_node_path23.default.posix.basename(file) === ".sourceignore");
      const written = [
        ...lists.flatMap((file) => patternsOf(tree.skim(file), import_node_path23.default.posix.relative(top, import_node_path23.default.posix.dirname(file)))),
        ...patternsOf(own, "")
      ];
      if (written.length === 0)
        return (file) => file.split("/").some((step) => LEFT_OUT.includes(step) || LEFT_OUT.includes(`${step}/`));
      const rules = written.map((pattern2) => ({
        keeps: pattern2.startsWith("!"),
        matcher: ignorePackage()({ ignorecase: false, allowRelativePaths: true }).add(pattern2.replace(/^!/, ""))
      }));
      return (file) => rules.findLast((rule) => rule.matcher.ignores(import_node_path23.default.posix.relative(top, file)))?.keeps === false;
    }
  );
}
var import_node_path23, LEFT_OUT, matchers, patternsOf;
var init_sources = __esm({
  "src/gitops/flux/sources.ts"() {
    "use strict";
    import_node_path23 = __toESM(require("node:path"), 1);
    init_collections();
    init_json();
    init_packages();
    init_resource();
    init_applier();
    init_folders();
    LEFT_OUT = [
      ".github/",
      ".circleci/",
      ".travis.yml",
      ".gitlab-ci.yml",
      "appveyor.yml",
      ".drone.yml",
      "cloudbuild.yaml",
      "codeship-services.yml",
      "codeship-steps.yml",
      ".goreleaser.yml",
      ".sops.yaml",
      ".flux.yaml"
    ];
    matchers = /* @__PURE__ */ new WeakMap();
    patternsOf = (text3, folder) => text3.split(/\r?\n/).filter((line2) => line2.trim() && !line2.startsWith("#")).map((line2) => {
      const [, mark = "", pattern2 = ""] = /^(!?)(.*)$/.exec(line2) ?? [];
      return folder ? `${mark}/${folder}/${/\/./.test(pattern2) ? pattern2.replace(/^\//, "") : `**/${pattern2}`}` : line2;
    });
  }
});

// src/gitops/flux/kustomization.ts
function destinationOf2(applier) {
  const { secretRef, configMapRef } = asObject(specOf2(applier).kubeConfig);
  const name = asText(asObject(secretRef ?? configMapRef).name);
  return name && `${homeOf2(applier) ?? "default"}/${name}`;
}
function planKustomization(context, applier) {
  const spec2 = specOf2(applier);
  const variables = once(() => variablesOf(context, applier));
  const labels = {
    "kustomize.toolkit.fluxcd.io/name": nameOf(applier.resource.object),
    "kustomize.toolkit.fluxcd.io/namespace": homeOf2(applier) ?? "default"
  };
  const delivered = (part2) => {
    const texts3 = () => [JSON.stringify(spec2), ...part2.inputs.map((file) => context.tree.skim(file))].filter(
      (text3) => /\$[${]/.test(text3)
    );
    const borrowed = () => {
      const placeholders = spec2.postBuild ? texts3() : [];
      const used = placeholders.length > 0 ? [...variables()?.entries ?? []].filter(([name]) => placeholders.some((text3) => text3.includes(name))) : [];
      return [used.map(([name, { text: text3 }]) => [name, text3]), placeholders.length > 0 && variables()?.areOpen];
    };
    return through({ ...part2, borrowed }, (built2, problems) => {
      if (fluxSetting(built2, "reconcile").includes("disabled") || fluxSetting(built2, "ssa").includes("ignore"))
        return void 0;
      const known = spec2.postBuild && /\$[${]/.test(JSON.stringify(built2.object)) ? variables() : void 0;
      const resource = known ? withVariables(decrypted(built2), known, applier, problems) : decrypted(built2);
      return withMetadata(
        withMetadata(resource, { labels }),
        asObject(spec2.commonMetadata),
        originUnder(applier.resource.origin, "spec", "commonMetadata")
      );
    });
  };
  return {
    destination: destinationOf2(applier),
    parts: partsOr(applier, "path", () => built(context, applier).map(delivered))
  };
}
function built(context, applier) {
  const { tree } = context;
  const spec2 = specOf2(applier);
  const folder = folderIn(context, applier, spec2.sourceRef, asText(spec2.path) ?? ".", ["path"]);
  const edits = editsOf2(context, applier, folder);
  const own = kustomizationIn(tree, folder);
  if (own) return [kustomizationPart(context, own, edits)];
  const entries = listed(
    context,
    folder,
    asText(valueAt(referenced(context, applier, spec2.sourceRef)?.object, ["spec", "ignore"]))
  );
  const { namespace: namespace2, ...others } = edits.fields;
  if (Object.values(others).some((value) => sizeOf(value) > 0 || asText(value))) {
    const resources2 = entries.map((entry) => import_node_path24.default.posix.relative(folder, entry));
    return [kustomizationPart(context, kustomizationOf(tree, folder, { resources: resources2 }, edits.origin), edits)];
  }
  const parts = entries.map((entry) => {
    const inner = tree.kindOf(entry) === "file" ? void 0 : kustomizationIn(tree, entry);
    return inner ? kustomizationPart(context, inner, { ...edits, fields: {} }) : filePart(context, entry);
  });
  const target2 = asText(namespace2);
  if (!target2) return parts;
  const all = once(() => parts.flatMap((part2) => part2.load().resources));
  return parts.map((part2) => {
    const load2 = loadOnce(
      through(part2, (each) => inNamespace(each, target2, originUnder(edits.origin, "namespace"), all)).load
    );
    return { ...part2, load: load2, offered: load2 };
  });
}
function editsOf2({ tree }, applier, folder) {
  const {
    targetNamespace: namespace2,
    namePrefix,
    nameSuffix,
    patches,
    images,
    components,
    ignoreMissingComponents
  } = specOf2(applier);
  const present2 = asTexts(components).filter(
    (each) => !ignoreMissingComponents || tree.kindOf(import_node_path24.default.posix.join(folder, each))
  );
  const fields = { namespace: namespace2, namePrefix, nameSuffix, patches, images, components: present2 };
  const spec2 = originUnder(applier.resource.origin, "spec");
  const place2 = ([first = "path", ...rest], row, message) => spec2.place([first === "namespace" ? "targetNamespace" : first, ...rest], row, message);
  return { fields, origin: { file: spec2.file, place: place2 } };
}
function listed({ tree }, folder, ignore) {
  const isIgnored = ignoring(tree, ignore);
  const files = tree.filesUnder(folder).filter((file) => !isIgnored(file));
  const whole2 = new Set(
    files.filter(isKustomizationFile).map((file) => import_node_path24.default.posix.dirname(file)).filter((each) => kustomizationIn(tree, each))
  );
  const isManifest = (file) => /\.ya?ml$/.test(file) && looksLikeManifest(tree.skim(file));
  const charts = files.filter((file) => file.endsWith("/Chart.yaml")).map((file) => import_node_path24.default.posix.dirname(file));
  return unique(
    files.flatMap((file) => {
      const above = foldersAbove(file);
      return above.find((each) => whole2.has(each)) ?? (isManifest(file) && !charts.some((chart) => above.includes(chart)) ? file : []);
    })
  );
}
function planInstance(context, applier) {
  const { url, path: folder, kind = "GitRepository" } = asObject(specOf2(applier).sync);
  if (url === void 0) return { parts: [] };
  const metadata = { name: "flux-system", namespace: homeOf2(applier) };
  const origin = {
    file: applier.resource.origin.file,
    place: () => applier.resource.origin.place(["spec", "sync", "path"])
  };
  const spec2 = { path: folder, sourceRef: { kind, name: metadata.name } };
  const resource = {
    object: { apiVersion: "kustomize.toolkit.fluxcd.io/v1", kind: "Kustomization", metadata, spec: spec2 },
    origin
  };
  const source = {
    object: { apiVersion: "source.toolkit.fluxcd.io/v1", kind: asText(kind) ?? "", metadata, spec: { url } },
    origin
  };
  return planKustomization(context, { ...applier, resource, siblings: [source] });
}
var import_node_path24;
var init_kustomization2 = __esm({
  "src/gitops/flux/kustomization.ts"() {
    "use strict";
    import_node_path24 = __toESM(require("node:path"), 1);
    init_paths();
    init_collections();
    init_field_path();
    init_json();
    init_resource();
    init_edited();
    init_namespace();
    init_source2();
    init_manifests();
    init_source();
    init_steps();
    init_applier();
    init_folders();
    init_post_build();
    init_sources();
  }
});

// src/gitops/flux/helm-release.ts
function installed(context, applier) {
  const spec2 = specOf2(applier);
  const { chart, at, template } = chartOf(context, applier);
  const names = {
    name: releaseNameOf(applier),
    namespace: asText(spec2.targetNamespace) ?? homeOf2(applier) ?? context.options.namespace
  };
  const values = once(() => valuesOf(context, applier));
  const listed2 = asTexts(template.valuesFiles);
  const filesIn = (folder) => listed2.map((file) => typeof chart === "string" ? fromTop(context.tree, file) : import_node_path25.default.posix.join(folder, file));
  const defaultsIn = (tree, folder) => filesIn(folder).flatMap((file, index) => {
    if (tree.kindOf(file)) return valuesIn(tree, file);
    if (template.ignoreMissingValuesFiles) return [];
    throw fault(
      applier,
      [...at.slice(0, -1), "valuesFiles", index],
      `the values file ${listed2[index]} does not exist. Correct the path.`
    );
  });
  const part2 = releasePart(context, applier, {
    chart,
    at,
    upgrades: true,
    valuesFiles: typeof chart === "string" ? filesIn(chart) : [],
    release: (tree, folder) => ({
      ...names,
      values: values().layers,
      defaults: listed2.length > 0 ? defaultsIn(tree, folder) : void 0
    })
  });
  const load2 = () => {
    const failures = [];
    const loaded = collecting(failures, part2.load);
    const { hidden, layers, settledFrom, unknowns } = values();
    if (!loaded) {
      const lacksValues = hidden !== void 0 && failures.some(({ message }) => message.includes("Helm cannot render"));
      if (!lacksValues) throw new ProblemError(...failures);
      throw doubt(
        applier,
        ["valuesFrom"],
        `its chart does not render without the values of ${hidden}, which only the cluster has, so what it installs was not checked. ${failures[0]?.message}`
      );
    }
    const settled = [applier.resource, ...layers.slice(settledFrom)].map(({ origin }) => origin.file);
    const provisional = hidden === void 0 ? void 0 : { settled, by: hidden };
    const resources2 = afterRendering(context, applier, loaded.resources).map((each) => ({
      ...asInstalled(each, names),
      unknowns,
      provisional
    }));
    return { resources: [...createdNamespace2(context, applier), ...resources2], problems: loaded.problems };
  };
  const borrowed = () => [chart, template, collecting([], values)?.layers.map(({ value }) => value)];
  return { ...part2, load: load2, borrowed };
}
function chartOf(context, applier) {
  const { chart, chartRef } = specOf2(applier);
  const at = chartRef ? ["chartRef", "name"] : ["chart", "spec", "chart"];
  if (asObject(chartRef).kind === "ExternalArtifact")
    return { at, template: {}, chart: chartInArtifact(context, applier, chartRef, at) };
  const direct = chartRef ? referenced(context, applier, chartRef) : void 0;
  const template = asObject(chartRef ? direct?.object.spec : asObject(chart).spec);
  if (direct?.object.kind === "OCIRepository") {
    const { digest, semver, tag = "latest" } = asObject(template.ref);
    return {
      at,
      template,
      chart: {
        address: asText(template.url) ?? "",
        version: asText(digest ?? semver) ?? versionOf2(tag),
        insecure: template.insecure === true
      }
    };
  }
  const reference = { namespace: direct && namespaceOf(direct.object), ...asObject(template.sourceRef) };
  const name = asText(template.chart);
  if (name === void 0) return { at, template, chart: void 0 };
  if (asObject(template.sourceRef).kind !== "HelmRepository")
    return { at, template, chart: folderIn(context, applier, reference, name, at) };
  const { url, insecure } = asObject(referenced(context, applier, reference)?.object.spec);
  const version = versionOf2(template.version) ?? "*";
  return {
    at,
    template,
    chart: typeof url === "string" ? { address: url, name, version, insecure: insecure === true } : void 0
  };
}
function chartInArtifact(context, applier, reference, at) {
  const folders = [".", asText(asObject(reference).name) ?? "."].flatMap(
    (each) => collecting([], () => folderIn(context, applier, reference, each, at)) ?? []
  );
  return folders.find((folder) => context.tree.kindOf(import_node_path25.default.posix.join(folder, "Chart.yaml")));
}
function releaseNameOf(applier) {
  const { releaseName, targetNamespace } = specOf2(applier);
  const name = asText(releaseName) ?? [asText(targetNamespace), nameOf(applier.resource.object)].filter(Boolean).join("-");
  return name.length <= 53 ? name : `${name.slice(0, 40)}-${(0, import_node_crypto4.createHash)("sha256").update(name).digest("hex").slice(0, 12)}`;
}
function valuesOf(context, applier) {
  const { valuesFrom, values } = specOf2(applier);
  const { origin, unknowns = [] } = applier.resource;
  const known = { layers: [], settledFrom: 0, unknowns: [...unknowns] };
  for (const [index, { kind, name, valuesKey, targetPath, literal: literal2, optional }] of asObjects(valuesFrom).entries()) {
    const reference = {
      kind: kind === "Secret" ? kind : "ConfigMap",
      name: asText(name) ?? "",
      namespace: homeOf2(applier)
    };
    const [holder, key] = [context.find(reference, applier), asText(valuesKey) ?? "values.yaml"];
    const entry = holder && entriesOf(holder).get(key);
    known.unknowns.push(...holder?.unknowns ?? [], ...entry?.text?.includes(ENCRYPTED) ? [ENCRYPTED] : []);
    if (holder && !entry && !optional)
      throw fault(
        applier,
        ["valuesFrom", index],
        `${reference.kind} ${reference.name} has no key ${key}. Correct valuesKey.`
      );
    if (!entry && (optional || holder)) continue;
    const target2 = asText(targetPath);
    if (target2 !== void 0) {
      const placeholder = `\${${reference.name}/${key}}`;
      if (entry?.text === void 0) known.unknowns.push(placeholder);
      const text3 = entry?.text ?? placeholder;
      const quoted = literal2 ? void 0 : /^(["'])([^]*)\1$/.exec(text3)?.[2];
      known.layers.push(
        setting(
          target2,
          quoted ?? text3,
          Boolean(literal2) || quoted !== void 0,
          entry?.origin ?? originUnder(origin, "spec", "valuesFrom", index)
        )
      );
    } else if (entry?.text !== void 0) known.layers.push(...valuesInText(entry.text, entry.origin));
    else Object.assign(known, { hidden: `${reference.kind} ${reference.name}`, settledFrom: known.layers.length });
  }
  if (values) known.layers.push({ value: values, origin: originUnder(origin, "spec", "values") });
  return known;
}
function afterRendering({ tree }, applier, rendered3) {
  const spec2 = specOf2(applier);
  const origin = originUnder(applier.resource.origin, "spec");
  const skipsHooks = ["install", "upgrade"].every((action2) => valueAt(spec2, [action2, "disableHooks"]));
  const crds = valueAt(spec2, ["install", "crds"]) === "Skip" ? [] : rendered3.filter(({ isFromCrds }) => isFromCrds);
  const templated = rendered3.filter((each) => !each.isFromCrds && !(skipsHooks && hookOf(each)));
  const patched = asObjects(spec2.postRenderers).reduce(
    (resources2, { kustomize }, index) => kustomize ? postRendered(tree, resources2, {
      fields: asObject(kustomize),
      origin: originUnder(origin, "postRenderers", index, "kustomize")
    }) : resources2,
    templated
  );
  const labels = {
    "helm.toolkit.fluxcd.io/name": nameOf(applier.resource.object),
    "helm.toolkit.fluxcd.io/namespace": homeOf2(applier) ?? "default"
  };
  return [...crds, ...patched].map((each) => {
    const placed = withFallbackNamespace(each, asText(spec2.targetNamespace), originUnder(origin, "targetNamespace"));
    return withMetadata(withMetadata(placed, asObject(spec2.commonMetadata), originUnder(origin, "commonMetadata")), {
      labels
    });
  });
}
function createdNamespace2(context, applier) {
  const spec2 = specOf2(applier);
  const name = asText(spec2.targetNamespace);
  if (!name || !valueAt(spec2, ["install", "createNamespace"]) || context.find({ kind: "Namespace", name }, applier))
    return [];
  const { origin } = applier.resource;
  const place2 = () => origin.place(["spec", "install", "createNamespace"]);
  return [
    {
      object: { apiVersion: "v1", kind: "Namespace", metadata: { name, labels: { name } } },
      origin: { file: origin.file, place: place2 }
    }
  ];
}
var import_node_crypto4, import_node_path25, planHelmRelease;
var init_helm_release = __esm({
  "src/gitops/flux/helm-release.ts"() {
    "use strict";
    import_node_crypto4 = require("node:crypto");
    import_node_path25 = __toESM(require("node:path"), 1);
    init_collections();
    init_field_path();
    init_json();
    init_problem();
    init_resource();
    init_release();
    init_values4();
    init_post_render();
    init_steps();
    init_applier();
    init_folders();
    init_holdings();
    init_releases();
    init_kustomization2();
    init_sources();
    planHelmRelease = (context, applier) => ({
      destination: destinationOf2(applier),
      parts: partsOr(applier, "chart", () => [installed(context, applier)])
    });
  }
});

// src/gitops/controllers.ts
var PLANNERS, plannerOf;
var init_controllers2 = __esm({
  "src/gitops/controllers.ts"() {
    "use strict";
    init_resource();
    init_application_set();
    init_application();
    init_config_sync();
    init_helm_release();
    init_kustomization2();
    PLANNERS = /* @__PURE__ */ new Map([
      ["kustomize.toolkit.fluxcd.io/Kustomization", planKustomization],
      ["helm.toolkit.fluxcd.io/HelmRelease", planHelmRelease],
      ["fluxcd.controlplane.io/FluxInstance", planInstance],
      ["argoproj.io/Application", planApplication],
      ["argoproj.io/ApplicationSet", planApplicationSet],
      ["configsync.gke.io/RootSync", planSync],
      ["configsync.gke.io/RepoSync", planSync],
      ["configmanagement.gke.io/Repo", planRepo]
    ]);
    plannerOf = ({ object }) => PLANNERS.get(`${groupOf(object)}/${object.kind}`);
  }
});

// src/gitops/marks.ts
var GROUPS2, mayHaveAppliers, hasStructure, hasRelease, hasLocalRelease, pathsIn;
var init_marks = __esm({
  "src/gitops/marks.ts"() {
    "use strict";
    GROUPS2 = ["toolkit.fluxcd.io/v", "argoproj.io/v", "fluxcd.controlplane.io/v", ".gke.io/v"];
    mayHaveAppliers = (text3) => GROUPS2.some((group) => text3.includes(group));
    hasStructure = (text3) => mayHaveAppliers(text3) && (/apiVersion\\?["']?: *\\?["']?kustomize\.toolkit\.fluxcd\.io\/v/.test(text3) || /\bkind\\?["']?: *\\?["']?(Application(Set)?|FluxInstance|RootSync|Repo(Sync)?)\b/.test(text3));
    hasRelease = (text3) => /apiVersion\\?["']?: *\\?["']?helm\.toolkit\.fluxcd\.io\/v/.test(text3);
    hasLocalRelease = (text3) => hasRelease(text3) && /\bkind["']?: *["']?(GitRepository|HelmChart|Bucket|ExternalArtifact)\b/.test(text3);
    pathsIn = (text3) => [...text3.matchAll(/\b(?:path|dir)["']?: *["']?([^\s"',}]+)/g)].map(
      ([, written = ""]) => written.replace(/[^/]*[*{$].*$/, "")
    );
  }
});

// src/gitops/roots.ts
function rootsAmong(tree, holders) {
  const named2 = new Map(
    holders.map((source) => [
      source,
      unique(
        source.inputs.map((file) => tree.skim(file)).filter(hasStructure).flatMap(pathsIn)
      ).map((each) => fromTop(tree, each))
    ])
  );
  const folders = new Map(holders.map((source) => [source, foldersAbove(source.file).slice(1)]));
  const above = (source) => folders.get(source) ?? [];
  const namers = groupBy(
    [...named2].flatMap(([source, folders2]) => folders2.map((folder) => ({ source, folder }))),
    ({ folder }) => folder
  );
  const held = groupBy(holders.flatMap(above), (folder) => folder);
  const isCovered = (source) => above(source).some((folder) => namers.get(folder)?.some((each) => each.source !== source));
  const reach = (source) => sum((named2.get(source) ?? []).map((folder) => held.get(folder)?.length ?? 0));
  const managing = (source) => named2.get(source)?.find((folder) => folder !== "." && isUnder(folder, source.file));
  const folderOf = (source) => (managing(source) ?? import_node_path26.default.posix.dirname(source.file)).replace(PARTS, "");
  const tops = sortBy(
    unique(holders.filter((each) => !isCovered(each) && named2.get(each)?.length).map(folderOf)),
    (folder) => [folder.length]
  );
  const clusterOf2 = (source) => tops.find((top) => !/^\.$|(^|\/)clusters$/.test(top) && isUnder(top, source.file)) ?? (managing(source) || named2.get(source)?.length && !isCovered(source) && folderOf(source) !== "." ? folderOf(source) : void 0);
  return sortBy(holders, (source) => [Number(isCovered(source)), -reach(source), source.file]).map((source) => ({
    source,
    folder: clusterOf2(source)
  }));
}
var import_node_path26, PARTS;
var init_roots = __esm({
  "src/gitops/roots.ts"() {
    "use strict";
    import_node_path26 = __toESM(require("node:path"), 1);
    init_paths();
    init_collections();
    init_folders();
    init_marks();
    PARTS = /(\/(flux-system|apps|applications|infra|infrastructure|system|core|platform|policy|policies|tenants))+$/;
  }
});

// src/gitops/follow.ts
function sourceOf(part2, id, delivery) {
  const { file, rendered: rendered3, target: target2, inputs } = part2;
  const load2 = loadOnce(() => {
    const { resources: resources2, problems } = part2.load();
    return { resources: resources2.map((each) => ({ ...each, delivery: delivery.way })), problems };
  });
  const recipe = once(() => delivery.settings + JSON.stringify(part2.borrowed?.() ?? null));
  return { file, id, rendered: rendered3, target: target2, inputs, load: load2, delivery: { ...delivery, recipe } };
}
var Deliveries, chainOf, sameAs;
var init_follow = __esm({
  "src/gitops/follow.ts"() {
    "use strict";
    init_collections();
    init_globs();
    init_limits();
    init_resource();
    init_layers();
    init_source2();
    init_manifests();
    init_source();
    init_addresses();
    init_applier();
    init_clusters2();
    init_controllers2();
    init_folders();
    init_holdings();
    init_marks();
    init_roots();
    Deliveries = class {
      sources = [];
      /** The files of those, and the others that a controller reads. */
      files = /* @__PURE__ */ new Set();
      /** The cluster of each root, by its file. */
      homes = /* @__PURE__ */ new Map();
      /** The clusters that an applier names, as opposed to those that a folder stands for. */
      destinations = /* @__PURE__ */ new Set();
      remotes;
      /** What holds only releases of remote charts. Rendering all of it for every change would be slow and show nothing. */
      deferred = [];
      holders = [];
      seen = /* @__PURE__ */ new Set();
      makers = /* @__PURE__ */ new Map();
      holdings;
      context;
      isExcluded;
      /** `written` are the sources as they would be judged without GitOps. The addresses in `base` count as known. */
      constructor(tree, options, cache, written, base) {
        const [holdings, remotes] = [this.holdings = new Holdings(tree), this.remotes = new Remotes(tree)];
        this.isExcluded = pathMatcher(options.exclude);
        this.context = {
          tree,
          options,
          cache,
          find: (reference, applier) => holdings.find(reference, applier),
          findAll: (kind, word) => holdings.findAll(kind, word),
          isLocal: (address, folder) => remotes.isLocal(address, folder),
          isKnown: addressesIn(base)
        };
        const holders = written.filter(
          (source) => !this.isExcluded(source.file) && this.has(source, (text3) => hasStructure(text3) || hasRelease(text3))
        );
        for (const { source, folder } of rootsAmong(tree, holders))
          if (!this.files.has(source.file)) this.follow([{ source: this.asRoot(source, folder), cluster: folder }]);
      }
      get waiting() {
        return this.deferred.map(({ source }) => source);
      }
      /** Follows the releases in those of the waiting sources that are wanted. */
      resume(isWanted) {
        const wanted = new Set(this.deferred.filter(({ source }) => isWanted(source)));
        this.deferred = this.deferred.filter((each) => !wanted.has(each));
        this.follow([...wanted], true);
      }
      /** Whether these files, which another version has too, have no say in what is delivered where, here or there. */
      keepsShape(other, files) {
        const isPlain = (text3) => looksLikeManifest(text3) && !mayHaveAppliers(text3) && !/kind["']?: *["']?(ConfigMap|Secret|Namespace)/.test(text3);
        return [...files].every(
          (file) => !isKustomizationFile(file) && isPlain(other.skim(file)) && isPlain(this.context.tree.skim(file))
        ) && !this.holders.some(({ inputs }) => inputs.some((file) => files.has(file)));
      }
      /** The deliveries of a version that keeps the shape. Only the appliers that the files reach are asked again. */
      in(other, files) {
        const plans = /* @__PURE__ */ new Map();
        const sources = [...this.makers].map(([source, { applier, key }]) => {
          const { file, id, inputs, delivery } = source;
          if (!delivery || !inputs.some((each) => files.has(each)) && !key?.includes("unfollowed")) return source;
          const plan = remember(
            plans,
            applier,
            () => plannerOf(applier.resource)?.({ ...this.context, tree: other }, applier)
          );
          const part2 = plan?.parts.find((each) => each.file === file && each.key === key);
          return part2 ? sourceOf(part2, id, delivery) : source;
        });
        return { sources, files: this.files, homes: this.homes, destinations: this.destinations };
      }
      /** Level by level, so that an applier finds what its cluster gets from those beside it. */
      follow(start, isResumed = false) {
        for (let level = start; level.length > 0; ) {
          const appliers = level.flatMap((holder) => {
            const { source, cluster, parent } = holder;
            if (!(isResumed && level === start) && !this.has(source, (text3) => hasStructure(text3) || hasLocalRelease(text3))) {
              if (!this.has(source, hasRelease)) return [];
              this.deferred.push(holder);
              this.holders.push(source);
              return [];
            }
            this.holders.push(source);
            const siblings = source.load().resources;
            return siblings.filter((each) => plannerOf(each) && !this.isExcluded(each.origin.file)).map((resource) => {
              const own = parent || groupOf(resource.object) !== "argoproj.io" ? cluster : void 0;
              if (!parent)
                this.homes.set(source.file, own ?? (groupOf(resource.object) === "argoproj.io" ? IN_CLUSTER : void 0));
              return { resource, cluster: own, siblings, parent };
            });
          });
          level = appliers.flatMap((applier) => this.apply(applier));
        }
      }
      apply(applier) {
        const { resource, parent } = applier;
        const chain = chainOf(applier);
        const twin = chain.slice(0, -1).findLast((each) => each.cluster === applier.cluster && sameAs(each.resource) === sameAs(resource));
        if (twin && (twin === parent || twin === parent?.parent && resource.object.kind === "ApplicationSet")) return [];
        const way = chain.map((each) => describeRef(refOf(each.resource.object))).join(" > ");
        const trouble = twin ? `it is applied by what it applies: ${way}. Break the cycle.` : chain.length > LIMITS.deliveryDepth && `it is more than ${LIMITS.deliveryDepth} levels deep, so it was not followed. Flatten it.`;
        const plan = trouble ? { parts: [unfollowed(applier, doubt(applier, [], trouble).problems)] } : plannerOf(resource)?.(this.context, applier);
        const { parts = [], destination, claimed = [], made = [] } = plan ?? {};
        const cluster = destination ?? applier.cluster;
        if (destination !== void 0 && destination !== applier.cluster) this.destinations.add(destination);
        for (const file of claimed) this.files.add(file);
        const settings = JSON.stringify(specOf2(applier));
        const delivery = {
          cluster,
          way: cluster === void 0 ? way : `${way} to ${cluster}`,
          through: unique(chain.map((each) => each.resource.origin.file)),
          settings
        };
        const holders = parts.flatMap((part2) => {
          const own = [resource.origin.file, resource.target, part2.file, part2.key].join(" ");
          const essence = [cluster, sameAs(resource), own, settings].join(" ");
          if (this.seen.has(essence)) return [];
          this.seen.add(essence);
          this.holdings.add(part2, cluster);
          for (const file of part2.inputs) this.files.add(file);
          const source = sourceOf(part2, `${delivery.way} ${own}`, delivery);
          this.sources.push(source);
          this.makers.set(source, { applier, key: part2.key });
          return { source, cluster, parent: applier };
        });
        return [...holders, ...made.flatMap((each) => this.apply({ ...applier, resource: each, parent: applier }))];
      }
      /** A root is built as its controller would, which needs no renderer if it only lists files. */
      asRoot(source, cluster) {
        const own = isKustomizationFile(source.file) ? kustomizationAt(this.context.tree, source.file) : void 0;
        const part2 = own ? kustomizationPart(this.context, own, { fields: {}, origin: own.origin }) : { ...source, offered: source.rendered ? void 0 : source.load };
        this.holdings.add(
          part2,
          this.has(source, (text3) => text3.includes("kustomize.toolkit.fluxcd.io/v")) ? cluster : void 0
        );
        return { ...source, load: part2.load };
      }
      has({ inputs }, test2) {
        return inputs.some((file) => test2(this.context.tree.skim(file)));
      }
    };
    chainOf = (applier) => [...applier.parent ? chainOf(applier.parent) : [], applier];
    sameAs = ({ object }) => describeRef(refOf(object));
  }
});

// src/sources/fixtures.ts
function fixturesOf(suites) {
  const files = suites.flatMap(({ file, load: load2 }) => {
    const tests = load2().resources.filter(({ object }) => isKind(object, "test.gatekeeper.sh", "Suite")).flatMap(({ object }) => asList(object.tests).map(asObject));
    const inputs = tests.flatMap((test2) => [
      ...asList(test2.cases).map(asObject).flatMap(({ object = null, inventory }) => asTexts([object, ...asList(inventory)])),
      ...test2.invalid ? asTexts([test2.constraint ?? null]) : []
    ]);
    return inputs.map((input) => import_node_path27.default.posix.join(import_node_path27.default.posix.dirname(file), input));
  });
  return new Set(files);
}
var import_node_path27;
var init_fixtures = __esm({
  "src/sources/fixtures.ts"() {
    "use strict";
    import_node_path27 = __toESM(require("node:path"), 1);
    init_json();
    init_resource();
  }
});

// src/sources/helm/source.ts
function findCharts(tree, files, options) {
  const charts = files.filter((file) => file === "Chart.yaml" || file.endsWith("/Chart.yaml")).map((file) => readChart(tree, import_node_path28.default.posix.dirname(file)));
  const dependencies = new Set(charts.flatMap(({ subcharts }) => subcharts.map(({ chart }) => chart.folder)));
  const sources = charts.flatMap((chart) => {
    const configured2 = options.helm.filter((release3) => release3.chart === chart.folder);
    if (configured2.length === 0)
      return chart.isLibrary || dependencies.has(chart.folder) ? [] : chartSource(tree, chart, options, chart.folder);
    return configured2.map((release3) => {
      const label = [release3.releaseName, release3.namespace, ...release3.values ?? []].filter(Boolean).join(", ");
      return chartSource(
        tree,
        chart,
        options,
        configured2.length > 1 && label ? `${chart.folder} (${label})` : chart.folder,
        release3
      );
    });
  });
  return { sources, claimed: [...charts.flatMap((chart) => chart.files), ...sources.flatMap(({ inputs }) => inputs)] };
}
function chartSource(tree, chart, options, target2, configured2) {
  const file = import_node_path28.default.posix.join(chart.folder, "Chart.yaml");
  const {
    releaseName: name = "release-name",
    namespace: namespace2 = options.namespace,
    kubeVersion: kubeVersion2 = options.kubeVersion,
    values = []
  } = configured2 ?? {};
  const examples = configured2 ? [] : tree.entriesOf(import_node_path28.default.posix.join(chart.folder, "ci")).filter((each) => each.endsWith("-values.yaml"));
  const renderWith = (files) => {
    const missing = files.find((each) => !tree.kindOf(each));
    if (missing)
      throw failure(`The values file ${missing} does not exist. Correct the entry under helm in .gatelint.yaml.`, file);
    const release3 = {
      name,
      namespace: namespace2,
      kubeVersion: kubeVersion2,
      allowRemote: options.allowRemote,
      values: files.flatMap((each) => valuesIn(tree, each))
    };
    const { resources: resources2, problems } = resourcesOfRelease(tree, chart, release3, true);
    return {
      resources: resources2.map((each) => ({ ...options.asWritten ? each : asInstalled(each, release3), target: target2 })),
      problems
    };
  };
  const load2 = loadOnce(() => {
    const problems = [];
    const own = collecting(problems, () => renderWith(values));
    const loaded = own ? [own] : examples.flatMap((each) => collecting([], () => renderWith([each])) ?? []);
    if (loaded.length === 0) throw new ProblemError(...problems);
    return { resources: loaded.flatMap((each) => each.resources), problems: loaded.flatMap((each) => each.problems) };
  });
  return {
    file,
    id: `${file} ${target2}`,
    rendered: true,
    target: target2,
    inputs: unique([...chart.files, ...values, ...examples]),
    load: load2
  };
}
var import_node_path28;
var init_source4 = __esm({
  "src/sources/helm/source.ts"() {
    "use strict";
    import_node_path28 = __toESM(require("node:path"), 1);
    init_collections();
    init_problem();
    init_source();
    init_chart();
    init_release();
    init_values4();
  }
});

// src/sources/repository.ts
var import_node_path29, STANDARD_INPUT, POLICY_MARKS, withPolicies, EVERYTHING, Repository;
var init_repository = __esm({
  "src/sources/repository.ts"() {
    "use strict";
    import_node_path29 = __toESM(require("node:path"), 1);
    init_collections();
    init_globs();
    init_problem();
    init_resource();
    init_fixtures();
    init_source4();
    init_source2();
    init_manifests();
    init_source();
    STANDARD_INPUT = "-";
    POLICY_MARKS = [
      /\.gatekeeper\.sh\\?\/v\d/,
      /(?:validation|mutation)\.gatekeeper\.sh/,
      /openpolicyagent\.org\/policy/,
      /kyverno\.io\/v\d/,
      /ValidatingAdmissionPolicy/
    ];
    withPolicies = /* @__PURE__ */ new WeakMap();
    EVERYTHING = { holds: () => true, sees: () => true, enforces: () => true };
    Repository = class _Repository {
      constructor(tree, options, cache, placement = EVERYTHING, discovered = /* @__PURE__ */ new Map()) {
        this.tree = tree;
        this.options = options;
        this.cache = cache;
        this.placement = placement;
        this.discovered = discovered;
        this.isExcluded = pathMatcher(options.exclude);
      }
      tree;
      options;
      cache;
      placement;
      discovered;
      sourcesByFile = /* @__PURE__ */ new Map();
      isExcluded;
      /** The files that git lists, and those that the user named although it does not. */
      manifestFiles = once(() => this.withUnlisted(this.options.paths));
      policyFiles = once(() => {
        const { policies } = this.options;
        return policies.length === 0 ? this.tree.files() : this.withUnlisted(policies).filter(pathMatcher(policies));
      });
      placed(placement) {
        return new _Repository(this.tree, this.options, this.cache, placement, this.discovered);
      }
      /** The sources as they are without GitOps. */
      written = once(() => {
        const isInventory = pathMatcher(this.options.inventory);
        const fixtures = this.fixtures();
        return this.sourcesAmong(this.manifestFiles()).filter(({ file }) => !fixtures.has(file) && !isInventory(file));
      });
      get delivered() {
        return this.placement.deliveries?.sources ?? [];
      }
      /** Whether what a controller delivers stands for this source. A release under `helm` is one of its own. */
      isDelivered({ file, delivery }) {
        const isConfigured = () => this.options.helm.some(({ chart }) => file === import_node_path29.default.posix.join(chart, "Chart.yaml"));
        return !delivery && this.placement.deliveries?.files.has(file) === true && !isConfigured();
      }
      sources = once(() => {
        const all = [...this.written().filter((source) => !this.isDelivered(source)), ...this.delivered];
        return [...all.filter(({ file }) => file !== STANDARD_INPUT), ...all.filter(({ file }) => file === STANDARD_INPUT)];
      });
      /** The sources that the user wants checked. */
      selected = once(() => {
        const isWanted = pathMatcher(this.options.paths);
        const wanted = ({ inputs, delivery }) => this.options.paths.length === 0 || inputs.some(isWanted) || delivery?.through.some(isWanted);
        return this.sources().filter(
          (source) => this.placement.holds(source) && wanted(source) && !this.isExcluded(source.file)
        );
      });
      /** The sources that may hold policies, of all or of those that pass a test. */
      policySources(among = () => true) {
        const { policies } = this.options;
        const [fixtures, written, isPolicy] = [
          this.fixtures(),
          this.sourcesAmong(this.policyFiles()),
          pathMatcher(policies)
        ];
        const delivered = this.delivered.filter(
          ({ file, inputs }) => policies.length === 0 || [file, ...inputs].some(isPolicy)
        );
        const all = this.placement.policiesAsWritten ? written : [...delivered, ...written.filter((source) => !this.isDelivered(source))].filter(this.placement.enforces);
        return all.filter((source) => among(source) && !fixtures.has(source.file) && this.mayHavePolicies(source));
      }
      mayHavePolicies(source) {
        return remember(withPolicies, source, () => this.mentions(source, ...POLICY_MARKS));
      }
      /** The sources in which to look for what an object of the cluster needs. */
      neighbours = once(() => {
        const [seen, { holds }] = [this.sources().filter(this.placement.sees), this.placement];
        return [...this.dumps(), ...seen.filter((source) => !holds(source)), ...seen.filter(holds)];
      });
      /** The kustomization, chart or delivery whose resources these are. */
      rendering(batch) {
        return this.byBatch().get(batch);
      }
      byBatch = once(
        () => new Map(
          this.neighbours().filter(({ target: target2 }) => target2 !== void 0).map((source) => [batchOf({ target: source.target, delivery: source.delivery?.way }), source])
        )
      );
      /** The objects in the neighbours whose text has all the given words. */
      surroundings(...words) {
        return this.objectsIn(this.neighbours().filter((source) => words.every((word) => this.mentions(source, word))));
      }
      /** The objects that the cluster holds. */
      inventory() {
        return this.objectsIn([...this.dumps(), ...this.sources().filter(this.placement.holds)]);
      }
      objectsIn(sources) {
        const problemsOf3 = (source) => this.isExcluded(source.file) ? [] : source.load().problems.filter((each) => !source.delivery || isError(each));
        return { resources: sources.flatMap(manifestsOf), problems: sources.flatMap(problemsOf3) };
      }
      dumps = once(() => this.options.inventory.flatMap((location) => this.dumpsAt(location)));
      /** A file that cannot be read may be a policy, which would then go unenforced without a word. */
      unreadablePolicyFiles() {
        const problems = [];
        for (const file of this.policyFiles())
          if (isDataFile(file) && !this.isExcluded(file)) collecting(problems, () => this.tree.text(file));
        return this.options.policies.length > 0 ? problems : problems.map(asWarning);
      }
      fixtures = once(() => {
        const isSuite = (file) => isDataFile(file) && /test\.gatekeeper\.sh/.test(this.tree.skim(file));
        const suites = unique([this.manifestFiles(), this.policyFiles()]).flatMap((files) => files.filter(isSuite));
        return fixturesOf(suites.map((file) => this.plain(file)));
      });
      sourcesAmong(files) {
        return remember(this.discovered, files, () => this.discover(files));
      }
      discover(files) {
        const kustomize = findKustomizations(this.tree, files, this.options);
        const claimed = new Set(kustomize.claimed);
        const helm = findCharts(
          this.tree,
          files.filter((file) => !claimed.has(file)),
          this.options
        );
        const inCharts = new Set(helm.claimed);
        const plain3 = files.filter((file) => isDataFile(file) && !claimed.has(file) && !inCharts.has(file));
        const piped = files.includes(STANDARD_INPUT) ? [STANDARD_INPUT] : [];
        return [
          ...kustomize.sources.filter(({ file }) => !inCharts.has(file)),
          ...helm.sources,
          ...[...plain3, ...piped].map((file) => this.plain(file))
        ];
      }
      plain(file) {
        return remember(this.sourcesByFile, file, () => fileSource(this.tree, file, this.cache));
      }
      dumpsAt(location) {
        if (this.tree.kindOf(location) === "file") return [this.plain(location)];
        return this.under(location).filter(isDataFile).map((file) => this.plain(file));
      }
      /** The files on disk that a path or glob names. */
      under(pattern2) {
        return this.tree.walk(this.tree.disk.folderOf(pattern2)).filter(pathMatcher([pattern2]));
      }
      withUnlisted(patterns) {
        const listed2 = this.tree.files();
        const hasFiles = (pattern2, covers = pathMatcher([pattern2])) => listed2.some((file) => covers(file) && this.tree.kindOf(file) === "file");
        const isListed = (pattern2) => this.tree.kindOf(pattern2) === "file" && listed2.includes(pattern2) || hasFiles(pattern2);
        const unlisted = patterns.filter((pattern2) => !isListed(pattern2)).flatMap((pattern2) => this.under(pattern2));
        return unlisted.length > 0 ? unique([...listed2, ...unlisted]) : listed2;
      }
      /** Whether any of the source's files, or what its controller adds, has any of the words. */
      mentions({ inputs, delivery }, ...words) {
        const hasWord = (text3) => words.some((word) => word.test(text3));
        return inputs.some((file) => hasWord(this.tree.skim(file))) || delivery !== void 0 && hasWord(delivery.settings);
      }
    };
  }
});

// src/run/versions.ts
function openVersions(inputs, own) {
  const { tree, policyTree, options, services } = inputs;
  const open2 = (version, general) => {
    const written = new Repository(version, own(general), services.cache);
    const isFollowed = general.gitops !== false && version.files().some((file) => isDataFile(file) && mayHaveAppliers(version.skim(file)));
    if (!isFollowed) return { repository: written };
    const deliveries = new Deliveries(
      version,
      written.options,
      services.cache,
      written.written(),
      inputs.base?.tree ?? tree
    );
    return { repository: written, deliveries };
  };
  const head = open2(tree, options);
  const changed2 = new Set(inputs.base?.contents.keys());
  const keepsShape = inputs.base && head.deliveries?.keepsShape(inputs.base.tree, changed2);
  const followed2 = inputs.base && !keepsShape ? open2(inputs.base.tree, inputs.base.options) : void 0;
  const third = policyTree === tree || policyTree === inputs.base?.tree ? void 0 : open2(policyTree, options);
  const wantsAll = !inputs.base || (options.remoteCharts ?? "none") !== "none";
  const reached = followed2 && !wantsAll && (head.deliveries ?? followed2.deliveries) ? reachedBy(changed2, head, followed2) : void 0;
  for (const { deliveries, repository } of [head, followed2 ?? [], third ?? []].flat()) {
    const isWanted = (source) => wantsAll || reached?.has(source.id) === true || repository.mayHavePolicies(source);
    while (deliveries?.waiting.some(isWanted)) deliveries.resume(isWanted);
  }
  const base = followed2 ?? (inputs.base && {
    repository: new Repository(inputs.base.tree, own(inputs.base.options), services.cache),
    deliveries: head.deliveries?.in(inputs.base.tree, changed2)
  });
  return {
    head,
    base,
    judge: third ?? (policyTree === tree ? head : base ?? head),
    assumed: [...head.deliveries?.remotes.assumed ?? []]
  };
}
function reachedBy(files, head, base) {
  const versions = [head, base];
  const borrowed = /(ConfigMap|Secret|OCIRepository|HelmRepository)\b|(configMap|secret)Generator/;
  const names = versions.flatMap(
    ({ repository }) => [
      ...files,
      ...[...repository.written(), ...head.deliveries?.sources ?? []].filter(({ inputs }) => inputs.some((file) => files.has(file))).map(({ file }) => file)
    ].map((file) => repository.tree.skim(file)).filter((text3) => borrowed.test(text3)).flatMap(
      (text3) => [...text3.matchAll(/^ {0,4}(?:- )?name: *(?:&\S+ +)?["']?([\w.-]+)/gm)].map(([, name = ""]) => name)
    )
  );
  const naming = names.length > 0 ? [new RegExp(`name: *["']?(${[...new Set(names)].join("|").replaceAll(".", "\\.")})(?![\\w.-])`)] : [];
  const [now, before] = versions.map(
    ({ deliveries }) => new Map(deliveries?.waiting.map((source) => [source.id, source]))
  );
  const isReached = (source, other) => !other || source.inputs.some((file) => files.has(file)) || source.delivery?.recipe() !== other.delivery?.recipe() || head.repository.mentions(source, ...naming);
  const among = (own = /* @__PURE__ */ new Map(), others = own) => [...own].filter(([id, source]) => isReached(source, others.get(id))).map(([id]) => id);
  return /* @__PURE__ */ new Set([...among(now, before), ...among(before, now)]);
}
var init_versions = __esm({
  "src/run/versions.ts"() {
    "use strict";
    init_follow();
    init_marks();
    init_manifests();
    init_repository();
  }
});

// src/run/environments.ts
function openEnvironments(inputs, onTemplates) {
  const { options } = inputs;
  if (options.environments.length > 0) {
    const names = [...options.environments.map(({ name }) => name), ...checksUnnamed(options) ? [void 0] : []];
    return names.map((name) => open(inputs, configured(inputs, name), onTemplates));
  }
  const versions = openVersions(inputs, (general) => general);
  const { repository, deliveries } = versions.head;
  const found = deliveries ? clustersOf(deliveries, (source) => repository.mayHavePolicies(source)) : [];
  const clusters = found.length > 1 ? found : [];
  const all = [...clusters, void 0].map(
    (name) => open(inputs, { name, versions, place: (version) => inCluster(version, name, clusters) }, onTemplates)
  );
  if (clusters.length === 0) return all;
  if (all.every(({ cluster }) => cluster.policies.constraints.length === 0)) return all.slice(-1);
  const ungoverned = (name) => ({
    level: "warning",
    message: `No constraints are delivered to ${name}, so what goes there was not checked. Deliver some, or give it policies under environments in .gatelint.yaml.`
  });
  return all.filter(({ name, sources }) => name !== void 0 || sources.length > 0).map((each) => ({ ...each, ungoverned: each.sources.length > 0 ? [ungoverned(each.name)] : [] }));
}
function open(inputs, view, onTemplates) {
  const { options, services } = inputs;
  const { name, versions } = view;
  const { head, change } = compared(inputs, view);
  const judge2 = versions.judge === versions.head ? head : view.place(versions.judge, options);
  const policies = services.stopwatch.stage(
    "policies",
    () => loadPolicies(judge2, judge2.options, services.cache, onTemplates)
  );
  const cluster = new Cluster(policies, head, head.options, services);
  const baseline = change && new Baseline(change, cluster, judge2 !== head, services);
  const notes = versions.assumed.map(
    (address) => `${address} is no remote of this repository, and was taken to be it, since the paths are folders here.`
  );
  const where2 = name && options.environments.length > 0 ? ` for ${name}` : "";
  const message = `No constraints were found${where2}, so nothing was checked. Add some with gatelint init, or point policies at yours.`;
  return {
    name,
    cluster,
    baseline,
    sources: selectSources(head, baseline),
    notes,
    ungoverned: [{ level: "error", message }]
  };
}
function outsideEnvironments(inputs) {
  if (checksUnnamed(inputs.options)) return [];
  const { head, change } = compared(inputs, configured(inputs, void 0));
  return strayWarnings(head, change);
}
function configured(inputs, environment2) {
  const versions = openVersions(inputs, (general) => {
    const { name, paths, ...own } = general.environments.find((each) => each.name === environment2) ?? {};
    return { ...general, ...own };
  });
  return { name: environment2, versions, place: (version, general) => inEnvironment(version, environment2, general) };
}
function compared({ options, base }, { versions, place: place2 }) {
  const head = place2(versions.head, options);
  return {
    head,
    change: base && versions.base && new Change(head, place2(versions.base, base.options), new Set(base.contents.keys()))
  };
}
var checksUnnamed;
var init_environments = __esm({
  "src/run/environments.ts"() {
    "use strict";
    init_cluster();
    init_baseline();
    init_change();
    init_selection();
    init_strays();
    init_clusters();
    init_load2();
    init_placements();
    init_versions();
    checksUnnamed = ({ environments, policies }) => environments.length === 0 || policies.length > 0;
  }
});

// src/config/file.ts
function readConfiguration(tree, named2) {
  const file = named2 ?? CONFIG_NAMES.find((name) => tree.kindOf(name));
  const problems = [];
  const [document2] = file === void 0 ? [] : documentsOf(tree, file, problems);
  if (!document2) return { options: {}, problems };
  const origin = document2.origin();
  const { version, ...settings } = asObject(document2.value);
  if (typeof version === "number" && version > 1) {
    throw failure(
      `This configuration has version ${version}, and this gatelint reads only version 1. Upgrade gatelint.`,
      file,
      origin.place(["version"]).line
    );
  }
  const faults = [...validate(CONFIG_SCHEMA, document2.value), ...faultsBeyondSchema(settings)];
  const explain2 = (fault2) => fault2.path.join() === "version" ? "version must be 1. Start the file with version: 1." : describeFault(fault2);
  const sound = Object.entries(settings).filter(([key]) => !faults.some(({ path: path46 }) => path46[0] === key));
  return {
    options: Object.fromEntries(sound),
    origin,
    problems: [...problems, ...faults.map((fault2) => problemAt(origin, fault2.path, explain2(fault2)))]
  };
}
function faultsBeyondSchema({ exemptions, environments }) {
  const faults = [];
  const refuse = (path46, complaint) => faults.push({ path: path46, complaint });
  asList(exemptions).forEach((entry, index) => {
    if (!isObject(entry)) return;
    const { constraint, path: path46, resource, expires } = entry;
    if (!constraint && !path46 && !resource)
      refuse(["exemptions", index], "would exempt everything. Give it a constraint, a path or a resource.");
    if (typeof expires === "string" && !isDate(expires))
      refuse(["exemptions", index, "expires"], "is not a date. Write it as YYYY-MM-DD.");
  });
  const names = asList(environments).map((entry) => asText(asObject(entry).name));
  for (const [index, name] of names.entries())
    if (name && names.indexOf(name) < index) refuse(["environments", index, "name"], "is taken. Choose another name.");
  return faults;
}
var CONFIG_NAMES, CONFIG_SCHEMA, isDate;
var init_file2 = __esm({
  "src/config/file.ts"() {
    "use strict";
    init_json();
    init_problem();
    init_schema_faults();
    init_schema();
    init_documents();
    init_options();
    CONFIG_NAMES = [".gatelint.yaml", ".gatelint.yml"];
    CONFIG_SCHEMA = record(
      {
        version: { ...oneOf(1), description: "The version of this file's format." },
        ...Object.fromEntries(optionsOn("file").map(([key, { schema, description }]) => [key, { ...schema, description }]))
      },
      ["version"]
    );
    isDate = (text3) => /^\d{4}-\d\d-\d\d$/.test(text3) && new Date(text3).toJSON()?.startsWith(text3);
  }
});

// src/config/paths.ts
function anchor(disk, given) {
  const relative = disk.relative(given);
  disk.allow(disk.folderOf(relative));
  return relative;
}
function anchored(disk, options) {
  const result = { ...options };
  const anchorAll = (paths) => paths.map((each) => anchor(disk, each));
  for (const key of ["paths", "policies", "inventory"])
    if (options[key]) result[key] = anchorAll(options[key]);
  if (options.helm)
    result.helm = options.helm.map((each) => ({
      ...each,
      chart: anchor(disk, each.chart),
      values: anchorAll(each.values ?? [])
    }));
  if (options.environments) result.environments = options.environments.map((each) => anchored(disk, each));
  return result;
}
function missingPaths(options, trees) {
  const exists = (file) => isGlob(file) || trees.some((tree) => tree.kindOf(file));
  const config = options.config === void 0 ? [] : [options.config];
  return [options, ...options.environments].flatMap(({ paths, policies, inventory, helm }) => {
    const charts = helm?.map(({ chart }) => import_node_path30.default.posix.join(chart, "Chart.yaml"));
    return Object.entries({ paths, policies, inventory, helm: charts, config }).flatMap(
      ([option, files = []]) => files.filter((file) => !exists(file)).map((file) => ({
        level: "error",
        file,
        message: `There is no such file or folder. Correct the entry in ${option}.`
      }))
    );
  });
}
var import_node_path30;
var init_paths2 = __esm({
  "src/config/paths.ts"() {
    "use strict";
    import_node_path30 = __toESM(require("node:path"), 1);
    init_globs();
  }
});

// src/files/cache.ts
function defaultCacheDirectory() {
  const home = process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || import_node_path31.default.join(import_node_os2.default.homedir(), ".cache");
  return import_node_path31.default.join(home, "gatelint");
}
var import_node_crypto5, import_node_fs6, import_node_os2, import_node_path31, CHECKSUM_LENGTH, Cache;
var init_cache = __esm({
  "src/files/cache.ts"() {
    "use strict";
    import_node_crypto5 = require("node:crypto");
    import_node_fs6 = __toESM(require("node:fs"), 1);
    import_node_os2 = __toESM(require("node:os"), 1);
    import_node_path31 = __toESM(require("node:path"), 1);
    init_digest();
    init_version();
    CHECKSUM_LENGTH = 64;
    Cache = class {
      memory = /* @__PURE__ */ new Map();
      unwritten = /* @__PURE__ */ new Map();
      directory;
      /** Each build of gatelint has its own folder in `root`. */
      constructor(root) {
        this.directory = root && import_node_path31.default.join(root, `${VERSION}-${BUILD}`);
      }
      isEmpty() {
        return this.memory.size === 0 && !(this.directory && import_node_fs6.default.existsSync(this.directory));
      }
      get(key) {
        if (this.memory.has(key) || !this.directory) return this.memory.get(key);
        try {
          const stored = import_node_fs6.default.readFileSync(`${this.directory}${import_node_path31.default.sep}${key}`);
          const content = stored.subarray(CHECKSUM_LENGTH);
          if (stored.toString("latin1", 0, CHECKSUM_LENGTH) !== sha256(content)) return void 0;
          this.memory.set(key, content);
          return content;
        } catch {
          return void 0;
        }
      }
      put(key, content) {
        this.memory.set(key, content);
        if (this.unwritten.size === 0) queueMicrotask(() => this.write());
        this.unwritten.set(key, content);
      }
      /** What this thread has put or got, for another to adopt. */
      entries() {
        return this.memory;
      }
      adopt(entries) {
        for (const [key, content] of entries) this.memory.set(key, content);
      }
      getJson(key) {
        const content = this.get(key);
        return content && JSON.parse(Buffer.from(content.buffer, content.byteOffset, content.length).toString());
      }
      putJson(key, value) {
        this.put(key, Buffer.from(JSON.stringify(value)));
      }
      write() {
        const entries = [...this.unwritten];
        this.unwritten.clear();
        if (!this.directory) return;
        try {
          import_node_fs6.default.mkdirSync(this.directory, { recursive: true, mode: 448 });
          for (const [key, content] of entries) {
            const draft = import_node_path31.default.join(this.directory, `${(0, import_node_crypto5.randomUUID)()}.tmp`);
            import_node_fs6.default.writeFileSync(draft, Buffer.concat([Buffer.from(sha256(content)), content]));
            import_node_fs6.default.renameSync(draft, import_node_path31.default.join(this.directory, key));
          }
        } catch {
        }
      }
    };
  }
});

// src/files/encoding.ts
function encodingOf([first, second]) {
  if (first === 255 && second === 254 || first && second === 0) return "utf16le";
  return first === 254 && second === 255 || first === 0 && second ? "utf16be" : "utf8";
}
function toText(bytes2, encoding) {
  if (encoding !== "utf16be") return bytes2.toString(encoding);
  return Buffer.from(bytes2.subarray(0, bytes2.length & ~1)).swap16().toString("utf16le");
}
function decode2(bytes2) {
  const encoding = encodingOf(bytes2);
  let text3 = toText(bytes2, encoding);
  if (text3.startsWith("\uFEFF")) text3 = text3.slice(1);
  if (text3.includes("\r")) text3 = text3.replace(/\r+\n|\r/g, "\n");
  const lineOf = (character) => text3.slice(0, Math.max(0, text3.indexOf(character))).split("\n").length;
  if (text3.includes("\0")) {
    const message = `The file has NUL bytes, so it is binary or its encoding is UTF-32 or mixed. ${REMEDY}`;
    return { text: text3.replaceAll("\0", ""), fault: { line: lineOf("\0"), message } };
  }
  if (encoding === "utf8" && !(0, import_node_buffer.isUtf8)(bytes2)) {
    const message = `This line is not valid UTF-8, and the encoding (a legacy code page?) cannot be told. ${REMEDY}`;
    return { text: text3, fault: { line: lineOf("\uFFFD"), message } };
  }
  return { text: text3 };
}
function rewriteLines(bytes2, rewrite) {
  const encoding = encodingOf(bytes2);
  const original = toText(bytes2, encoding);
  const mark = original.startsWith("\uFEFF") ? "\uFEFF" : "";
  const ending = /\r\n|\r|\n/.exec(original)?.[0] ?? "\n";
  const text3 = mark + rewrite(decode2(bytes2).text.split("\n")).join(ending);
  return encoding === "utf16be" ? Buffer.from(text3, "utf16le").swap16() : Buffer.from(text3, encoding);
}
var import_node_buffer, REMEDY;
var init_encoding = __esm({
  "src/files/encoding.ts"() {
    "use strict";
    import_node_buffer = require("node:buffer");
    REMEDY = "Save the file as UTF-8.";
  }
});

// src/files/git.ts
function run2(cwd, args, input) {
  const result = (0, import_node_child_process3.spawnSync)("git", ["-c", "core.fsmonitor=false", ...args], { cwd, input, maxBuffer: Infinity });
  return result.status === 0 ? result.stdout : void 0;
}
var import_node_child_process3, import_node_path32, Git;
var init_git = __esm({
  "src/files/git.ts"() {
    "use strict";
    import_node_child_process3 = require("node:child_process");
    import_node_path32 = __toESM(require("node:path"), 1);
    init_problem();
    Git = class _Git {
      constructor(directory, prefix) {
        this.directory = directory;
        this.prefix = prefix;
      }
      directory;
      prefix;
      static around(directory) {
        const prefix = run2(directory, ["rev-parse", "--show-prefix"]);
        return prefix && new _Git(directory, prefix.toString().replace(/\n$/, ""));
      }
      /** Tracked files, and untracked ones that are not ignored. */
      files() {
        const names = this.names(["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
        return names.filter((name, index) => name !== names[index - 1]);
      }
      commitOf(revision) {
        return this.line(["rev-parse", "--verify", "--quiet", "--end-of-options", `${revision}^{commit}`]);
      }
      /** The remote's address in a browser, without any credentials. */
      webAddress() {
        const remote = this.line(["remote", "get-url", "origin"]) ?? "";
        const [, host, repository] = /^(?:https:\/\/(?:[^/]*@)?|(?:ssh:\/\/)?git@)([\w.-]+)[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(remote) ?? [];
        return host && `https://${host}/${repository}`;
      }
      remoteUrls() {
        return (this.line(["config", "--get-regexp", "^remote\\..*\\.(push)?url$"]) ?? "").split("\n").flatMap((line2) => line2.split(" ")[1] ?? []);
      }
      mergeBase(one, other) {
        return this.line(["merge-base", "--end-of-options", one, other]);
      }
      /** The files in which the work tree, or else the commit `to`, differs from `from`. */
      changedFiles(from, to) {
        const diff = [
          "diff",
          "--name-only",
          "-z",
          "--no-renames",
          "--no-relative",
          "--no-ext-diff",
          from,
          ...to ? [to] : [],
          "--"
        ];
        const untracked = to ? [] : this.names(["ls-files", "-z", "--others", "--exclude-standard", "--full-name", ":/"]);
        return [...this.names(diff), ...untracked].map((file) => this.fromTop(file));
      }
      contents(commit, files) {
        const input = files.map((file) => `${commit}:${import_node_path32.default.posix.join(this.prefix, file)}
`);
        const asked = input.map((line2) => /[\r\n]./s.test(line2) ? "\n" : line2);
        const output = this.must(["cat-file", "--batch"], asked.join(""));
        const contents = /* @__PURE__ */ new Map();
        let offset = 0;
        for (const file of files) {
          const headerEnd = output.indexOf("\n", offset);
          const [, type, size2] = /^[\da-f]+ (\w+) (\d+)$/.exec(output.toString("utf8", offset, headerEnd)) ?? [];
          offset = headerEnd + 1;
          contents.set(file, type === "blob" ? output.subarray(offset, offset + Number(size2)) : null);
          if (size2) offset += Number(size2) + 1;
        }
        return contents;
      }
      /** What the changed files held at the point where the work tree's history left `revision`. */
      contentsOfBase(revision) {
        const commit = this.commitOf(revision);
        if (!commit)
          throw failure(`The base "${revision}" is not a commit of this repository. Check the name, or fetch it.`);
        const mergeBase = this.mergeBase(commit, "HEAD");
        if (!mergeBase) {
          throw failure(
            `HEAD and "${revision}" share no history in this clone. If it is shallow, run git fetch --unshallow.`
          );
        }
        return this.contents(mergeBase, this.changedFiles(mergeBase));
      }
      fromTop(file) {
        return this.prefix ? import_node_path32.default.posix.relative(`/${this.prefix}`, `/${file}`) : file;
      }
      line(args) {
        return run2(this.directory, args)?.toString().trim();
      }
      names(args) {
        return this.must(args).toString().split("\0").filter(Boolean);
      }
      must(args, input) {
        const output = run2(this.directory, args, input);
        if (!output) throw failure(`git ${args[0]} failed in this folder. Run git status to see what is wrong.`);
        return output;
      }
    };
  }
});

// src/files/disk.ts
var import_node_fs7, import_node_path33, NEVER_WALKED, PLAIN_FILE, NOT_PLAIN, mayLeave, Disk;
var init_disk = __esm({
  "src/files/disk.ts"() {
    "use strict";
    import_node_fs7 = __toESM(require("node:fs"), 1);
    import_node_path33 = __toESM(require("node:path"), 1);
    init_collections();
    init_globs();
    init_limits();
    init_problem();
    init_encoding();
    init_git();
    init_paths();
    NEVER_WALKED = /* @__PURE__ */ new Set([".git", "node_modules"]);
    PLAIN_FILE = import_node_fs7.default.constants.O_NOFOLLOW && import_node_fs7.default.constants.O_NOFOLLOW | import_node_fs7.default.constants.O_NONBLOCK;
    NOT_PLAIN = ["\0", "\r", "\uFEFF", "\uFFFD"];
    mayLeave = (file) => file.includes("..") || file.includes(".git/") || import_node_path33.default.isAbsolute(file);
    Disk = class {
      root;
      git;
      /** The top of the repository, or else the root. */
      top;
      given;
      linkedFolders = /* @__PURE__ */ new Map();
      constructor(directory) {
        if (!import_node_fs7.default.existsSync(directory) || !import_node_fs7.default.statSync(directory).isDirectory()) {
          throw new UsageError(`${directory} is not a folder. Name one to run in, with -C or working-directory.`);
        }
        this.root = import_node_fs7.default.realpathSync(directory);
        this.git = Git.around(this.root);
        this.given = [this.root];
        this.top = import_node_path33.default.resolve(this.root, (this.git?.prefix ?? "").replace(/[^/]+/g, ".."));
      }
      /** The files under the root that git does not ignore. */
      files = once(() => {
        const listed2 = this.git?.files() ?? [];
        return listed2.length > 0 ? listed2 : this.walk(".");
      });
      /** Spells a path as reports do: from the root, with `/`. */
      relative(file) {
        return import_node_path33.default.relative(this.root, import_node_path33.default.resolve(this.root, file.replaceAll("\\", "/"))).replaceAll(import_node_path33.default.sep, "/") || ".";
      }
      /** Opens a file or folder outside the root to reading, because the user named it. */
      allow(file) {
        const absolute = import_node_path33.default.resolve(this.root, file);
        if (!isInside(this.root, absolute) && import_node_fs7.default.existsSync(absolute)) this.given.push(import_node_fs7.default.realpathSync(absolute));
      }
      /** The path itself, or the folder under which a glob looks. */
      folderOf(pattern2) {
        const steps = pattern2.split("/");
        return !isGlob(pattern2) || this.kindOf(pattern2) ? pattern2 : steps.slice(0, steps.findIndex(isGlob)).join("/") || ".";
      }
      kindOf(file) {
        try {
          const stats = import_node_fs7.default.statSync(import_node_path33.default.resolve(this.root, file), { throwIfNoEntry: false });
          return stats && (stats.isDirectory() ? "directory" : "file");
        } catch {
          return void 0;
        }
      }
      /** Where a symbolic link leads, if the file is one and that lies in the repository. */
      linkTarget(file) {
        try {
          const absolute = import_node_path33.default.resolve(this.root, file);
          const real = import_node_fs7.default.lstatSync(absolute).isSymbolicLink() ? import_node_fs7.default.realpathSync(absolute) : void 0;
          const isHere = real !== void 0 && isInside(this.top, real) && !import_node_path33.default.relative(this.top, real).split(import_node_path33.default.sep).includes(".git");
          return isHere ? this.relative(real) : void 0;
        } catch {
          return void 0;
        }
      }
      /** Every file under a folder, ignored by git or not. Links to folders are not entered, so there are no loops. */
      walk(folder) {
        let entries;
        try {
          entries = import_node_fs7.default.readdirSync(import_node_path33.default.resolve(this.root, folder), { withFileTypes: true });
        } catch (error) {
          if (this.kindOf(folder) !== "directory") return [];
          throw failure(`The folder cannot be read (${messageOf(error)}). Check its permissions.`, folder);
        }
        return entries.flatMap((entry) => {
          const file = import_node_path33.default.posix.join(folder, entry.name);
          if (NEVER_WALKED.has(entry.name)) return [];
          return entry.isDirectory() ? this.walk(file) : [file];
        });
      }
      text(file) {
        const text3 = this.plainText(file);
        if (text3 !== void 0) return { text: text3 };
        const bytes2 = this.read(file);
        return bytes2 && decode2(bytes2);
      }
      /** The file's bytes, or nothing if there is no such file. */
      read(file) {
        const absolute = import_node_path33.default.resolve(this.root, file);
        try {
          let stats = import_node_fs7.default.lstatSync(absolute, { throwIfNoEntry: false });
          if (!stats) return void 0;
          const linked = stats.isSymbolicLink() || this.isBehindLink(file);
          if (linked || mayLeave(file)) this.guard(file, absolute, linked);
          if (linked) stats = import_node_fs7.default.statSync(absolute);
          if (stats.size > LIMITS.fileMegabytes * 2 ** 20) {
            throw failure(
              `The file is larger than the limit of ${LIMITS.fileMegabytes} MB. Split it, or exclude it.`,
              file
            );
          }
          return stats.isFile() ? import_node_fs7.default.readFileSync(absolute) : void 0;
        } catch (error) {
          if (error instanceof ProblemError) throw error;
          const { code } = error;
          if (code === "ENOTDIR") return void 0;
          const isBadLink = code === "ELOOP" || code === "ENOENT";
          const cause = isBadLink ? "This symbolic link leads nowhere, or in a loop." : `The file cannot be read (${code}).`;
          throw failure(`${cause} Repair it, or exclude it.`, file);
        }
      }
      /**
       * An ordinary UTF-8 file in one call, which is most of the time of a small change to a large repository. Gives
       * nothing for whatever `read` or `decode` has to look at.
       */
      plainText(file) {
        try {
          if (!PLAIN_FILE || mayLeave(file) || this.isBehindLink(file)) return void 0;
          const text3 = import_node_fs7.default.readFileSync(`${this.root}/${file}`, { encoding: "utf8", flag: PLAIN_FILE });
          const isPlain = text3.length > 0 && text3.length < 2 ** 20 && !NOT_PLAIN.some((each) => text3.includes(each));
          return isPlain ? text3 : void 0;
        } catch {
          return void 0;
        }
      }
      isBehindLink(file) {
        const folder = import_node_path33.default.dirname(file);
        return remember(this.linkedFolders, folder, () => {
          const absolute = import_node_path33.default.resolve(this.root, folder);
          return import_node_fs7.default.realpathSync(absolute) !== absolute;
        });
      }
      guard(file, absolute, linked) {
        const real = import_node_fs7.default.realpathSync(absolute);
        const allowed = linked ? this.given : [...this.given, this.top];
        if (allowed.some((folder) => isInside(folder, real) && !import_node_path33.default.relative(folder, real).split(import_node_path33.default.sep).includes(".git")))
          return;
        const start = linked ? "This symbolic link leads" : "This path leads";
        throw failure(
          `${start} outside the folders being checked, so it was not read. Copy the file in, or exclude it.`,
          file
        );
      }
    };
  }
});

// src/files/tree.ts
var Tree;
var init_tree = __esm({
  "src/files/tree.ts"() {
    "use strict";
    init_collections();
    init_problem();
    init_encoding();
    init_paths();
    Tree = class _Tree {
      constructor(disk, replaced2 = /* @__PURE__ */ new Map(), diskTexts = /* @__PURE__ */ new Map(), diskKinds = /* @__PURE__ */ new Map()) {
        this.disk = disk;
        this.replaced = replaced2;
        this.diskTexts = diskTexts;
        this.diskKinds = diskKinds;
      }
      disk;
      replaced;
      diskTexts;
      diskKinds;
      replacedTexts = /* @__PURE__ */ new Map();
      files = once(() => this.withReplaced(this.disk.files(), "."));
      with(replaced2) {
        return new _Tree(this.disk, new Map([...this.replaced, ...replaced2]), this.diskTexts, this.diskKinds);
      }
      /** Every file at or under a path, ignored by git or not. */
      walk(location) {
        return this.withReplaced(this.disk.kindOf(location) === "file" ? [location] : this.disk.walk(location), location);
      }
      /** The listed files under a folder, in order. */
      filesUnder(folder) {
        const files = this.files();
        if (!isUnder(".", `${folder}/`) || files.length === 0) return this.walk(folder);
        if (folder === ".") return files;
        const firstFrom = (start) => {
          let [low, high] = [0, files.length];
          while (low < high) {
            const middle = low + high >> 1;
            if ((files[middle] ?? "") < start) low = middle + 1;
            else high = middle;
          }
          return low;
        };
        return files.slice(firstFrom(`${folder}/`), firstFrom(`${folder}0`));
      }
      /** The listed files right in a folder. */
      entriesOf(folder) {
        return this.filesUnder(folder).filter((file) => !file.includes("/", folder === "." ? 0 : folder.length + 1));
      }
      /** Empty for a file that cannot be read, which whoever needs the file reports. */
      skim(file) {
        const known = this.replaced.has(file) ? void 0 : this.diskTexts.get(file);
        return (known ?? collecting([], () => this.text(file)))?.text ?? "";
      }
      copyOf(files) {
        return new Map(files.map((file) => [file, this.read(file) ?? Buffer.alloc(0)]));
      }
      kindOf(file) {
        if (this.replaced.has(file)) return this.replaced.get(file) ? "file" : void 0;
        if (this.diskTexts.get(file)) return "file";
        const holdsFile = () => [...this.replaced].some(([other, content]) => content && other.startsWith(`${file}/`));
        return remember(this.diskKinds, file, () => this.disk.kindOf(file)) ?? (holdsFile() ? "directory" : void 0);
      }
      read(file) {
        const content = this.replaced.get(file);
        if (content === void 0) return this.disk.read(file);
        return content ? Buffer.from(content.buffer, content.byteOffset, content.byteLength) : void 0;
      }
      text(file) {
        if (!this.replaced.has(file)) return remember(this.diskTexts, file, () => this.disk.text(file));
        return remember(this.replacedTexts, file, () => {
          const bytes2 = this.read(file);
          return bytes2 && decode2(bytes2);
        });
      }
      /** The text of a file that is known to matter, so that an encoding that cannot be told is an error. */
      exactText(file) {
        const { text: text3, fault: fault2 } = this.text(file) ?? {};
        if (fault2) throw failure(fault2.message, file, fault2.line);
        return text3;
      }
      withReplaced(files, location) {
        const added = [...this.replaced].flatMap(([file, content]) => content && isUnder(location, file) ? file : []);
        return [...files.filter((file) => !this.replaced.has(file)), ...added].sort();
      }
    };
  }
});

// src/run/inputs.ts
function resolveInputs(invocation, stopwatch = new Stopwatch()) {
  const given = invocation.options;
  const disk = new Disk(invocation.directory);
  const contents = invocation.base ?? readBase(disk, invocation);
  const onDisk = new Tree(disk);
  const tree = onDisk.with(invocation.head ?? /* @__PURE__ */ new Map());
  const baseTree = contents && tree.with(contents);
  const policyTree = given.policiesFrom === "base" && (invocation.diskIsBase ? onDisk : baseTree) || tree;
  const config = given.config && anchor(disk, given.config);
  const optionsFrom = (configuration2) => anchored(disk, withDefaults(configuration2?.options ?? {}, given, { config }));
  const configuration = readConfiguration(policyTree, config);
  const options = optionsFrom(configuration);
  const isReconfigured = policyTree === tree && [...contents?.keys() ?? []].some((file) => file === config || file.startsWith(".gatelint."));
  const base = baseTree && {
    tree: baseTree,
    options: isReconfigured ? optionsFrom(collecting([], () => readConfiguration(baseTree, config))) : options,
    contents
  };
  const problems = [...configuration.problems, ...missingPaths(options, baseTree ? [tree, baseTree] : [tree])];
  stopwatch.timesConstraints = given.stats ?? false;
  const services = { cache: new Cache(cacheDirectory(disk, options, problems)), stopwatch };
  return { tree, policyTree, options, optionsOrigin: configuration.origin, base, services, problems };
}
function readBase({ git }, { options, head }) {
  if (options.base === void 0) return void 0;
  if (!git)
    throw failure(
      "A base needs git and a repository, and git finds none here. See what git status says, or leave --base out."
    );
  const base = git.contentsOfBase(options.base);
  return head?.has(STANDARD_INPUT) ? base.set(STANDARD_INPUT, null) : base;
}
function cacheDirectory(disk, { cacheDir }, problems) {
  const directory = import_node_path34.default.resolve(disk.root, cacheDir ?? defaultCacheDirectory());
  if (!disk.git || !isInside(disk.top, directory)) return directory;
  if (cacheDir === void 0) return void 0;
  const message = `The cache folder ${cacheDir} was not used: in the work tree, a change could plant compiled policies there. Choose one outside.`;
  problems.push({ level: "warning", message });
  return void 0;
}
var import_node_path34;
var init_inputs = __esm({
  "src/run/inputs.ts"() {
    "use strict";
    import_node_path34 = __toESM(require("node:path"), 1);
    init_file2();
    init_options();
    init_paths2();
    init_cache();
    init_disk();
    init_paths();
    init_tree();
    init_problem();
    init_stopwatch();
    init_repository();
  }
});

// src/locate/read-tree.ts
function readTreeOf(reads) {
  const root = unread();
  reads.forEach(({ path: path46, kind }, order2) => {
    const existing = kind === "missing" ? path46.slice(0, -1) : path46;
    const node = existing.reduce((parent, step) => remember(parent.children, step, unread), root);
    const key = path46.at(-1);
    node.order = order2;
    if (kind === "scanned") node.scanned = true;
    if (kind === "missing" && typeof key === "string") node.missing.add(key);
  });
  return root;
}
function onlyRead(value, tree) {
  if (isTakenWhole(tree)) return value;
  if (Array.isArray(value)) return value.map((item, index) => onlyRead(item, tree.children.get(index) ?? unread()));
  if (!isObject(value)) return value;
  const kept = {};
  for (const key of tree.scanned ? Object.keys(value) : tree.children.keys()) {
    const child = childOf(value, key);
    if (child !== void 0) setKey(kept, String(key), onlyRead(child, tree.children.get(key) ?? unread()));
  }
  return kept;
}
var unread, isTakenWhole;
var init_read_tree = __esm({
  "src/locate/read-tree.ts"() {
    "use strict";
    init_collections();
    init_field_path();
    init_json();
    unread = () => ({ children: /* @__PURE__ */ new Map(), missing: /* @__PURE__ */ new Set(), scanned: false, order: 0 });
    isTakenWhole = (tree) => tree.children.size === 0 && tree.missing.size === 0;
  }
});

// src/locate/isolate.ts
function mostRead(children, tree) {
  const sizes = children.map(([step]) => sizeOf3(tree.children.get(step)));
  const largest = sizes.reduce((one, other) => Math.max(one, other));
  return sizes.indexOf(largest) === sizes.lastIndexOf(largest) ? children[sizes.indexOf(largest)] : void 0;
}
function isolate(start, reads, prober) {
  let object = start;
  const keptSteps = /* @__PURE__ */ new Map();
  const visit = (path46, tree) => {
    const value = valueAt(object, path46);
    if (!isCollection(value)) return;
    const isList = Array.isArray(value);
    let kept = childrenOf(value);
    const keepsOnly = (rest) => {
      const variant = changed(object, {
        path: path46,
        value: isList ? rest.map(([, item]) => item) : Object.fromEntries(rest)
      });
      const holds = prober.stillViolates(variant);
      if (holds) [object, kept] = [variant, rest];
      return holds;
    };
    const dropHalves = (entries) => {
      for (const half of [entries.slice(entries.length >> 1), entries.slice(0, entries.length >> 1)]) {
        const dropped = new Set(half);
        if (kept.length > 1 && !keepsOnly(kept.filter((entry) => !dropped.has(entry))) && half.length > 1)
          dropHalves(half);
      }
    };
    const isGoneThrough = path46.length > 0 && (isList || tree.scanned || isTakenWhole(tree));
    if (isGoneThrough && kept.length > 0 && !keepsOnly([]) && kept.length > 1) {
      const likeliest = mostRead(kept, tree);
      if (!likeliest || !keepsOnly([likeliest])) dropHalves(kept);
    }
    if (isList)
      keptSteps.set(
        JSON.stringify(path46),
        kept.map(([step]) => step)
      );
    if (isTakenWhole(tree) && kept.length > 1) return;
    kept.forEach(([step], index) => visit([...path46, isList ? index : step], tree.children.get(step) ?? unread()));
  };
  visit([], reads);
  const originalPath = (path46) => path46.map(
    (step, depth) => typeof step === "number" ? keptSteps.get(JSON.stringify(path46.slice(0, depth)))?.[step] ?? step : step
  );
  return { object, originalPath };
}
var sizeOf3;
var init_isolate = __esm({
  "src/locate/isolate.ts"() {
    "use strict";
    init_collections();
    init_field_path();
    init_json();
    init_read_tree();
    sizeOf3 = (tree) => tree ? 1 + sum([...tree.children.values()].map(sizeOf3)) : 0;
  }
});

// src/locate/prober.ts
function sharingProbes(evaluate) {
  const answers2 = new BoundedMap(MOST_SHARED_PROBES);
  return (object, reads) => {
    const answer = remember(answers2, JSON.stringify([Boolean(reads), object]), () => {
      const own = [];
      return { violations: evaluate(object, reads && own), reads: own };
    });
    for (const read4 of answer.reads) reads?.push(read4);
    return answer.violations;
  };
}
function observe(evaluate, object) {
  const raw = [];
  const signatures = new Set(evaluate(object, raw)?.map(signatureOf));
  const reads = unique(raw.reverse()).reverse().map((read4) => {
    const depth = existingPart(object, read4.path).length;
    return depth === read4.path.length ? read4 : { path: read4.path.slice(0, depth + 1), kind: "missing" };
  });
  return { signatures, reads };
}
var MOST_SHARED_PROBES, signatureOf, BUDGET, Prober;
var init_prober = __esm({
  "src/locate/prober.ts"() {
    "use strict";
    init_collections();
    init_field_path();
    MOST_SHARED_PROBES = 200;
    signatureOf = ({ message, details }) => message + JSON.stringify(details);
    BUDGET = 400;
    Prober = class {
      constructor(evaluate, violation) {
        this.evaluate = evaluate;
        this.message = violation.message;
        this.signature = signatureOf(violation);
      }
      evaluate;
      message;
      signature;
      left = BUDGET;
      stillViolates(object) {
        return this.violationsOf(object)?.some((each) => signatureOf(each) === this.signature) ?? false;
      }
      outcomeOf(object, before, change) {
        const after = this.violationsOf(changed(object, change));
        if (!after || after.some((each) => signatureOf(each) === this.signature)) return "same";
        const added = after.filter((each) => !before.signatures.has(signatureOf(each)));
        if (added.some(({ error }) => error)) return "same";
        return added.length > 0 ? "morphed" : "cleared";
      }
      observe(object) {
        return observe((variant, reads) => this.violationsOf(variant, reads), object);
      }
      violationsOf(object, reads) {
        return this.left-- > 0 ? this.evaluate(object, reads) : void 0;
      }
    };
  }
});

// src/locate/suspects.ts
function isQuoted(value, message) {
  const text3 = typeof value === "string" || typeof value === "number" ? String(value) : "";
  for (let at = text3 ? message.indexOf(text3) : -1; at >= 0; at = message.indexOf(text3, at + 1)) {
    if (!/[a-z\d]/i.test(message.charAt(at - 1) + message.charAt(at + text3.length))) return true;
  }
  return false;
}
function suspectsOf(reads, trials, message) {
  const lineup = new Lineup(trials, message, hasItem(trials.object, reads));
  lineup.visit([], trials.object, reads);
  return sortBy(lineup.found, ({ weight, path: path46, order: order2 }) => [-weight, -path46.length, -order2]);
}
var WEIGHTS, CONVINCING, IDENTITY_KEYS, IDENTITY_SHARE, TYPE_SHARE, squeeze, isInItem, hasItem, always, Lineup;
var init_suspects = __esm({
  "src/locate/suspects.ts"() {
    "use strict";
    init_collections();
    init_field_path();
    init_json();
    init_read_tree();
    WEIGHTS = {
      flipClears: 100,
      quotedAndReplaceable: 90,
      anyOtherValueClears: 85,
      parameterClears: 80,
      fillingHelps: 75,
      constantClears: 70,
      removalClears: 65,
      flipChanges: 60,
      quotedAndChanges: 50,
      fillingElsewhereHelps: 45,
      removalChanges: 30,
      groupClears: 20,
      lacksSomething: 5,
      wasRead: 5,
      /** Added when the message names the field. */
      mentioned: 12
    };
    CONVINCING = WEIGHTS.removalClears;
    IDENTITY_KEYS = /* @__PURE__ */ new Set(["name", "namespace", "generateName", "kind", "apiVersion"]);
    IDENTITY_SHARE = 0.08;
    TYPE_SHARE = 0.055;
    squeeze = (text3) => text3.toLowerCase().replace(/[^a-z\d]/g, "");
    isInItem = (path46) => path46.some((step) => typeof step === "number");
    hasItem = (value, tree) => Array.isArray(value) ? value.length > 0 : [...tree.children].some(([step, child]) => hasItem(childOf(value, step), child));
    always = () => true;
    Lineup = class {
      constructor(trials, message, isAboutAnItem) {
        this.trials = trials;
        this.message = message;
        this.isAboutAnItem = isAboutAnItem;
        this.words = squeeze(message);
      }
      trials;
      message;
      isAboutAnItem;
      found = [];
      words;
      visit(path46, value, tree) {
        const children = childrenOf(value);
        this.suspectLack(path46, value, tree);
        const isWhole = isTakenWhole(tree);
        if (path46.length > 0 && isWhole && children.length !== 1) return this.suspectValue(path46, value, tree.order);
        const implied = isWhole || Array.isArray(value) ? { ...unread(), order: tree.order } : void 0;
        for (const [step, child] of children) {
          const read4 = tree.children.get(step) ?? implied;
          if (read4) this.visit([...path46, step], child, read4);
        }
      }
      suspectValue(path46, value, order2) {
        const { trials } = this;
        const key = path46.at(-1);
        const quoted = isQuoted(value, this.message);
        const isIdentity = IDENTITY_KEYS.has(key) && !(key === "apiVersion" && quoted);
        const shareOfIdentity = path46.length === 1 ? TYPE_SHARE : IDENTITY_SHARE;
        const named2 = Math.max(
          this.bonus(path46.findLast((step) => typeof step === "string")),
          typeof key === "number" ? this.bonus(value) : 0
        );
        const add2 = (weight, holds) => this.found.push({
          path: path46,
          lacking: false,
          weight: (weight + named2) * (isIdentity ? shareOfIdentity : 1),
          holds,
          order: order2
        });
        if (!isIdentity)
          this.found.push({ path: path46, lacking: false, weight: WEIGHTS.wasRead + named2 / 10, holds: always, order: order2 });
        if (value === null) add2(WEIGHTS.fillingHelps, () => trials.fills(path46));
        else if (typeof value === "boolean") {
          add2(WEIGHTS.flipClears, () => trials.set(path46, !value) === "cleared");
          add2(WEIGHTS.flipChanges, () => trials.set(path46, !value) === "morphed");
        } else if (!isCollection(value)) {
          add2(quoted ? WEIGHTS.quotedAndReplaceable : WEIGHTS.parameterClears, () => trials.accepts(path46, "parameters"));
          add2(WEIGHTS.anyOtherValueClears, () => trials.scramble(path46) === "cleared");
          add2(quoted ? WEIGHTS.quotedAndReplaceable - 1 : WEIGHTS.constantClears, () => trials.accepts(path46, "constants"));
          add2(quoted ? WEIGHTS.quotedAndChanges : WEIGHTS.removalChanges, () => trials.scramble(path46) === "morphed");
        }
        if (!quoted) add2(WEIGHTS.removalClears, () => trials.set(path46) === "cleared");
        add2(WEIGHTS.removalChanges, () => trials.set(path46) !== "same");
      }
      suspectLack(path46, value, tree) {
        const { trials } = this;
        const children = childrenOf(value);
        const isFlat = children.every(([, child]) => !isCollection(child));
        const weight = isInItem(path46) || !this.isAboutAnItem ? WEIGHTS.fillingHelps : WEIGHTS.fillingElsewhereHelps;
        const add2 = (total, holds, missing) => this.found.push({ path: path46, lacking: true, missing, weight: total, holds, order: tree.order });
        for (const key of tree.missing) {
          add2(weight + this.bonus(key), () => trials.fills([...path46, key]), key);
          add2(WEIGHTS.lacksSomething + (weight + this.bonus(key)) / 100, always, key);
        }
        if (isCollection(value) && isFlat && (tree.scanned || isTakenWhole(tree))) {
          const ifEmptied = weight + this.bonus(path46.at(-1));
          add2(children.length === 0 ? ifEmptied : WEIGHTS.removalChanges + 1, () => trials.extends(path46));
          if (children.length === 0) add2(WEIGHTS.lacksSomething + (ifEmptied - 1) / 100, always);
        }
        if (typeof path46.at(-1) === "number") add2(WEIGHTS.wasRead, always);
        if (tree.children.size > 1 && isFlat && children.every(([step]) => !IDENTITY_KEYS.has(step)))
          add2(WEIGHTS.groupClears, () => trials.set(path46) === "cleared");
      }
      bonus(word) {
        const stem = typeof word === "string" ? squeeze(word).replace(/s$/, "") : "";
        return stem.length > 2 && this.words.includes(stem) ? WEIGHTS.mentioned : 0;
      }
    };
  }
});

// src/locate/remedy.ts
function remedyFor(path46, trials, message) {
  const value = valueAt(trials.object, path46);
  const removal = (target2) => {
    const field = target2.findLast((step) => typeof step === "string");
    return !ESSENTIAL.has(field) && trials.set(target2) === "cleared" ? { path: target2 } : void 0;
  };
  if (value === void 0) return void 0;
  if (typeof value === "boolean")
    return trials.set(path46, !value) === "cleared" ? { path: path46, value: !value } : removal(path46);
  if (typeof path46.at(-1) === "number") return removal(path46);
  if (typeof path46.at(-2) === "number" && (path46.at(-1) === "name" || path46.at(-1) === "key")) {
    return trials.scramble(path46) === "cleared" ? removal(path46.slice(0, -1)) : void 0;
  }
  const isForbidden = () => isCollection(value) || trials.scramble(path46) === "same" && !trials.accepts(path46, "parameters") && !trials.accepts(path46, "constants");
  const change = isQuoted(value, message) ? void 0 : removal(path46);
  return change && isForbidden() ? change : void 0;
}
var ESSENTIAL;
var init_remedy = __esm({
  "src/locate/remedy.ts"() {
    "use strict";
    init_field_path();
    init_json();
    init_suspects();
    ESSENTIAL = /* @__PURE__ */ new Set([
      ...[
        "metadata",
        "name",
        "namespace",
        "spec",
        "template",
        "selector",
        "matchLabels",
        "containers",
        "initContainers",
        "image"
      ],
      ...[
        "command",
        "args",
        "volumes",
        "mountPath",
        "port",
        "ports",
        "containerPort",
        "schedule",
        "rules",
        "roleRef",
        "data"
      ]
    ]);
  }
});

// src/locate/trials.ts
function vocabularyOf(parameters, constants) {
  const isExemption = (path46) => path46.some((step) => /exempt|exclu|ignor|skip/i.test(String(step)));
  const values = [...descendants(parameters)].flatMap(
    ([path46, value]) => (typeof value === "string" || typeof value === "number") && !isExemption(path46) ? [value] : []
  );
  return { parameters: unique(values), constants };
}
var MOST_VALUES, DEEPEST_FILL, Trials;
var init_trials = __esm({
  "src/locate/trials.ts"() {
    "use strict";
    init_collections();
    init_field_path();
    init_json();
    MOST_VALUES = 12;
    DEEPEST_FILL = 3;
    Trials = class {
      constructor(object, before, prober, vocabulary) {
        this.object = object;
        this.before = before;
        this.prober = prober;
        this.vocabulary = vocabulary;
      }
      object;
      before;
      prober;
      vocabulary;
      outcomes = /* @__PURE__ */ new Map();
      /** Sets the field, or removes it. */
      set(path46, value) {
        return remember(
          this.outcomes,
          JSON.stringify([...path46, [value === void 0, value]]),
          () => this.prober.outcomeOf(this.object, this.before, { path: path46, value })
        );
      }
      /** Gives the field a value that no policy has heard of. */
      scramble(path46) {
        const value = valueAt(this.object, path46);
        return this.set(path46, typeof value === "number" ? value + 7919 : "qz7");
      }
      /** Whether one of the constraint's parameters, or of the policy's own constants, would be accepted there. */
      accepts(path46, source) {
        const current = valueAt(this.object, path46);
        const extremes = source === "constants" && typeof current === "number" ? [0, 1, 2, 1e3, 1e5] : [];
        const values = [...this.vocabulary[source], ...extremes].filter(
          (value) => typeof value === typeof current && value !== current
        );
        return values.slice(0, MOST_VALUES).some((value) => this.set(path46, value) === "cleared");
      }
      /** Whether giving the absent field a value, or fields of its own, does anything to the violation. */
      fills(path46, depth = 0) {
        const { parameters, constants } = this.vocabulary;
        const spelledOut2 = constants.filter((word) => this.prober.message.includes(word) && !path46.includes(word));
        const values = [true, false, ...this.mentionedFirst(parameters).slice(0, 2), ...spelledOut2.slice(0, 4)];
        const deeper = depth < DEEPEST_FILL ? this.prober.observe(changed(this.object, { path: path46, value: {} })).reads : [];
        const inside = deeper.filter((read4) => startsWith(read4.path, path46));
        const missing = unique(inside.filter(({ kind }) => kind === "missing").map((read4) => read4.path[path46.length] ?? ""));
        if (missing.length > 0)
          return missing.some((key) => typeof key === "string" && this.fills([...path46, key], depth + 1));
        return values.some((value) => this.set(path46, value) !== "same") || this.extends(path46, {}) || this.extends(path46, []);
      }
      /** Whether adding the words that the policy knows, as items or as keys, does anything to the violation. */
      extends(path46, collection = valueAt(this.object, path46)) {
        const { parameters, constants } = this.vocabulary;
        const words = this.mentionedFirst([...parameters, ...constants]).slice(0, MOST_VALUES);
        if (!isCollection(collection) || words.length === 0) return false;
        const extended = isObject(collection) ? { ...Object.fromEntries(words.map((word) => [word, "qz7"])), ...collection } : [...collection, ...words];
        return this.set(path46, extended) !== "same";
      }
      mentionedFirst(values) {
        const isMentioned = (value) => this.prober.message.includes(String(value));
        return [...values.filter(isMentioned), ...values.filter((value) => !isMentioned(value))];
      }
    };
  }
});

// src/locate/cause.ts
function causeFinder(evaluate, object, vocabulary) {
  const reads = readTreeOf(observe(evaluate, object).reads);
  if (isTakenWhole(reads)) return () => UNKNOWN_CAUSE;
  const trimmed2 = onlyRead(object, reads);
  const causeIn = (start, violation) => {
    const prober = new Prober(evaluate, violation);
    const isolated = isolate(start, reads, prober);
    const inquiry = inquire(isolated.object, prober, vocabulary);
    if (!inquiry?.culprit) return inquiry && UNKNOWN_CAUSE;
    const { culprit, trials, suspects } = inquiry;
    if (culprit.weight < CONVINCING) {
      const fields = suspects.filter(({ lacking }) => !lacking).map(({ path: path46 }) => path46);
      const lone = withoutAccomplices(isolated.object, fields, prober);
      const second = lone === isolated.object ? void 0 : inquire(lone, prober, vocabulary)?.culprit;
      if (second && !second.lacking && second.weight >= CONVINCING) return { path: isolated.originalPath(second.path) };
    }
    const remedy = culprit.lacking ? void 0 : remedyFor(culprit.path, trials, prober.message);
    return {
      path: [...isolated.originalPath(culprit.path), ...culprit.missing === void 0 ? [] : [culprit.missing]],
      lacking: culprit.lacking,
      remedy: remedy && { ...remedy, path: isolated.originalPath(remedy.path) }
    };
  };
  return (violation) => causeIn(trimmed2, violation) ?? causeIn(object, violation) ?? UNKNOWN_CAUSE;
}
function inquire(object, prober, vocabulary) {
  const before = prober.observe(object);
  if (!before.signatures.has(prober.signature)) return void 0;
  const trials = new Trials(object, before, prober, vocabulary);
  const suspects = suspectsOf(readTreeOf(before.reads), trials, prober.message);
  return { trials, suspects, culprit: suspects.find((suspect) => suspect.holds()) };
}
function withoutAccomplices(object, fields, prober) {
  const suspected = new Set(fields.map(formatPath));
  const lastFirst = [...descendants(object)].filter(([path46]) => suspected.has(formatPath(path46))).reverse();
  return lastFirst.reduce((rest, [path46]) => {
    const variant = typeof path46.at(-1) === "string" && changed(rest, { path: path46 });
    return variant && prober.stillViolates(variant) ? variant : rest;
  }, object);
}
var UNKNOWN_CAUSE;
var init_cause = __esm({
  "src/locate/cause.ts"() {
    "use strict";
    init_field_path();
    init_isolate();
    init_prober();
    init_read_tree();
    init_remedy();
    init_suspects();
    init_trials();
    UNKNOWN_CAUSE = { path: ["metadata"] };
  }
});

// src/locate/echoes.ts
function rankOf2({ parent, expansion, object }) {
  if (!parent) return 0;
  if (expansion) return parent.parent ? 3 : 1;
  return object.kind === "Pod" ? 2 : 4;
}
function gistOf({ policyMessage, request }) {
  let gist = policyMessage;
  for (let each = request; each; each = each.parent)
    for (const word of [nameOf(each.object), each.object.kind].filter(Boolean)) gist = gist.replaceAll(word, "\0");
  return gist;
}
function withoutEchoes(items) {
  if (!items.some(({ violation }) => violation.request.parent)) return items;
  const echoes = /* @__PURE__ */ new Set();
  for (const same of groupBy(
    items,
    ({ violation, field }) => `${violation.constraint.kind}/${violation.constraint.name} ${field}`
  ).values()) {
    const ordered = sortBy(same, ({ violation }) => [ACTIONS.indexOf(violation.action), rankOf2(violation.request)]);
    const kept = [];
    for (const own of groupBy(ordered, ({ violation: { request } }) => request.parent && request).values()) {
      const unpaired = new Set(kept);
      const pairWith = (fits) => {
        for (const item of own.filter((each) => !echoes.has(each))) {
          const twin = [...unpaired].find((other) => fits(item, other));
          if (twin && unpaired.delete(twin)) echoes.add(item);
        }
      };
      pairWith((item, other) => gistOf(item.violation) === gistOf(other.violation));
      pairWith(({ field }) => field !== void 0);
      kept.push(...own.filter((each) => !echoes.has(each)));
    }
  }
  return items.filter((item) => !echoes.has(item));
}
var init_echoes = __esm({
  "src/locate/echoes.ts"() {
    "use strict";
    init_collections();
    init_report();
    init_resource();
  }
});

// src/locate/filling.ts
function describeFilling({ object }, cause, { filled: filled2 }) {
  if (!filled2) return void 0;
  const { by, advice, path: path46 } = filled2;
  const item = path46.slice(0, path46.findLastIndex((step) => typeof step === "number") + 1);
  const text3 = JSON.stringify(valueAt(object, cause.path));
  const isWrong = !cause.lacking && text3 !== void 0 && text3 !== "{}";
  if (!isWrong && item.length === 0) return void 0;
  const field = formatPath(isWrong ? path46 : item).replace(/^\[\d+\]$/, "an item").replace(/^\[\d+\]\.(.*)/, "an item with $1");
  const shown = isWrong && text3.length <= LONGEST_VALUE ? `: ${text3}` : "";
  return `${by} fills in ${field}${shown}.${advice ? ` ${advice}` : ""}`;
}
var LONGEST_VALUE;
var init_filling = __esm({
  "src/locate/filling.ts"() {
    "use strict";
    init_field_path();
    LONGEST_VALUE = 120;
  }
});

// src/locate/fix.ts
function proposedChange({ request }, { remedy, lacking }, { path: path46, place: place2, filled: filled2 }, { object }) {
  if (place2 ?? filled2) return void 0;
  if (lacking && valueAt(object, path46) === false) return { path: path46, value: true };
  return remedy && { ...remedy, path: traceField(request, remedy.path).path };
}
function withEmptiedParents(object, change) {
  const parent = change.path.slice(0, -1);
  const empties = change.value === void 0 && parent.length > 1 && childrenOf(valueAt(object, parent)).length === 1;
  return empties ? withEmptiedParents(object, { path: parent }) : change;
}
function describe({ path: path46, value }) {
  const field = formatPath(path46.slice(path46.findLastIndex((step) => typeof step === "string")));
  return value === void 0 ? `Remove ${field}` : `Set ${field} to ${JSON.stringify(value)}`;
}
function addVerifiedFixes(cluster, proposals) {
  const trials = proposals.flatMap((proposal) => {
    const { resource } = proposal.admission;
    const change = withEmptiedParents(resource.object, proposal.change);
    const edit = resource.origin.edit?.(change);
    const edited3 = { ...resource, object: changed(resource.object, change) };
    return edit ? [{ ...proposal, edited: edited3, fix: { description: describe(change), ...edit } }] : [];
  });
  const admissions = cluster.enforcer.tentatively(() => cluster.admitAll(trials.map(({ edited: edited3 }) => edited3)));
  admissions?.forEach((after, index) => {
    const { finding, admission, violation, fix } = trials[index];
    const others = new Set(admission.violations.map(({ key }) => key));
    others.delete(violation.key);
    const isSound = !after.problems.some(isError) && after.refusals.length <= admission.refusals.length;
    if (isSound && after.violations.every(({ key }) => others.has(key))) finding.fix = fix;
  });
}
var init_fix = __esm({
  "src/locate/fix.ts"() {
    "use strict";
    init_field_path();
    init_problem();
    init_way();
  }
});

// src/locate/findings.ts
function causesOf(violations, seconds) {
  const causes = /* @__PURE__ */ new Map();
  const evaluations = [...groupBy(violations, ({ review }) => review).values()].flatMap((same) => [
    ...groupBy(same, ({ constraint }) => constraint).values()
  ]);
  const runaways = /* @__PURE__ */ new Set();
  const inquire2 = (group) => {
    const [{ constraint, program: program2, review, request }] = group;
    if (runaways.has(constraint)) return;
    const evaluate = (object, reads) => {
      try {
        return program2.evaluate(review, constraint, { object, reads });
      } catch (error) {
        if (error instanceof EvaluationStopped) return void 0;
        throw error;
      }
    };
    const vocabulary = remember(
      vocabularies,
      constraint,
      () => vocabularyOf(constraint.parameters, program2.constants())
    );
    const causeOf = causeFinder(group.length > 1 ? sharingProbes(evaluate) : evaluate, request.object, vocabulary);
    for (const violation of group)
      causes.set(violation, causeOf({ message: violation.policyMessage, details: violation.details }));
  };
  eachWithin(seconds, evaluations, inquire2, ([{ constraint }]) => runaways.add(constraint));
  return causes;
}
function locate2(cluster, admissions, isReported, { timeLimit, environment: environment2 }) {
  const reportedOf = ({ resource, violations }) => violations.filter((each) => isReported(each, resource));
  if (admissions.flatMap(reportedOf).some(({ program: program2 }) => program2.usesInventory)) cluster.enforcer.inventory.load();
  const causes = causesOf(
    admissions.filter(({ resource }) => resource.change !== "removed").flatMap(reportedOf),
    timeLimit
  );
  const [findings, problems, proposals] = [[], [], []];
  for (const admission of admissions) {
    const { resource } = admission;
    const traced = reportedOf(admission).map((violation) => {
      const cause = causes.get(violation) ?? UNKNOWN_CAUSE;
      const provenance = traceField(violation.request, cause.path);
      return { violation, cause, provenance, field: cause === UNKNOWN_CAUSE ? void 0 : fieldOf2(provenance) };
    });
    for (const { violation, cause, provenance } of withoutEchoes(traced)) {
      const unknown = cause !== UNKNOWN_CAUSE && !provenance.place && unknownAt(resource, provenance.path);
      const undecided = (reason) => `Constraint ${violation.constraint.name} was not decided: ${reason}. Give that a value here, or check it in the cluster.`;
      if (unknown) {
        const message = undecided(
          `it depends on ${unknown === ENCRYPTED ? "an encrypted field" : unknown}, whose value is not in the repository`
        );
        problems.push(asWarning(problemAt(resource.origin, provenance.path, message)));
        continue;
      }
      const ref = refOf(cluster.surroundings.placed(resource.object, resource.namespace));
      const finding = findingOf(violation, resource, ref, provenance, environment2);
      if (!provenance.place && isProvisional(finding, resource, provenance)) {
        const message = undecided(
          `it says "${finding.message}", but ${resource.provisional?.by}, which only the cluster can read, may set the field`
        );
        problems.push({ level: "warning", file: finding.file, line: finding.line, message });
        continue;
      }
      finding.filledIn = describeFilling(violation.request, cause, provenance);
      findings.push(finding);
      const change = proposedChange(violation, cause, provenance, resource);
      if (change) proposals.push({ finding, admission, violation, change });
    }
  }
  addVerifiedFixes(cluster, proposals);
  return { findings, problems };
}
function isProvisional({ file, excerpt }, { provisional, object }, { path: path46 }) {
  if (!provisional) return false;
  const isSettled = provisional.settled.includes(file);
  return excerpt === void 0 ? !isSettled : isSettled || valueAt(object, path46) === void 0;
}
function stableMessage({ message, request }, { name }) {
  const own = nameOf(request.object);
  return request.account && own ? message.replaceAll(own, `${name}-${request.object.kind}`.toLowerCase()) : message;
}
function findingOf(violation, resource, ref, { path: path46, place: place2 }, environment2) {
  const { constraint, action: action2, message, details, status } = violation;
  const fieldPath = place2 ? path46 : existingPart(resource.object, path46);
  const { file, line: line2, column, ...context } = place2 ?? resource.origin.place(fieldPath, void 0, message);
  const via = viaOf(violation.request);
  return {
    constraint: { kind: constraint.kind, name: constraint.name },
    action: action2,
    message,
    details,
    resource: ref,
    file,
    line: line2,
    column,
    fieldPath,
    fingerprint: digestOf(
      constraintId(constraint),
      identityOf(ref),
      via,
      stableMessage(violation, ref),
      resource.target,
      environment2
    ),
    status,
    untouched: resource.change === "untouched" || void 0,
    via,
    targets: resource.target === void 0 ? void 0 : [resource.target],
    deliveries: resource.delivery === void 0 ? void 0 : [resource.delivery],
    environment: environment2,
    ...ref.kind === "Secret" ? {} : context
  };
}
var vocabularies, fieldOf2;
var init_findings = __esm({
  "src/locate/findings.ts"() {
    "use strict";
    init_violation();
    init_program();
    init_watchdog();
    init_collections();
    init_digest();
    init_field_path();
    init_problem();
    init_report();
    init_resource();
    init_way();
    init_cause();
    init_echoes();
    init_filling();
    init_fix();
    init_prober();
    init_trials();
    vocabularies = /* @__PURE__ */ new WeakMap();
    fieldOf2 = ({ path: path46, filled: filled2 }) => formatPath([...path46, ...filled2?.path ?? []]);
  }
});

// src/report/exemptions.ts
function matcherFor({ constraint, path: path46, resource }) {
  const isAtPath = pathMatcher(path46 === void 0 ? [] : [path46]);
  return (finding) => {
    const { kind, namespace: namespace2, name } = finding.resource;
    const paths = [
      finding.file,
      ...(finding.targets ?? []).flatMap((target2) => [target2, `${target2}/kustomization.yaml`])
    ];
    return (constraint === void 0 || namesConstraint(constraint, finding.constraint)) && (path46 === void 0 || paths.some(isAtPath)) && (resource === void 0 || [`${kind}/${name}`, `${kind}/${namespace2}/${name}`].some((spelling) => nameMatches(resource, spelling)));
  };
}
function applyExemptions(report, exemptions, origin) {
  const today = (/* @__PURE__ */ new Date()).toISOString().slice(0, 10);
  let { findings } = report;
  const summaries = exemptions.map((exemption, index) => {
    const { file = "", line: line2 = 0 } = origin?.place(["exemptions", index]) ?? {};
    const expired = exemption.expires !== void 0 && exemption.expires < today;
    const [before, covers] = [findings.length, matcherFor(exemption)];
    if (!expired) findings = findings.filter((finding) => !covers(finding));
    return { ...exemption, file, line: line2, expired, count: before - findings.length };
  });
  const warnings = summaries.filter(({ expired }) => expired).map(({ file, line: line2, expires }) => ({
    level: "warning",
    file,
    line: line2,
    message: `This exemption ended on ${expires} and no longer applies. Remove it, or give it a new date.`
  }));
  return { ...report, findings, exemptions: summaries, problems: [...report.problems, ...warnings] };
}
var init_exemptions = __esm({
  "src/report/exemptions.ts"() {
    "use strict";
    init_globs();
    init_report();
  }
});

// src/report/policy-summaries.ts
function startOf(origin) {
  const { file, line: line2 } = origin.place([]);
  return { file, line: line2 };
}
function summarisePolicies({ policies, enforcer }, matched, environment2) {
  return {
    templates: policies.templates.map((template) => ({
      kind: template.kind,
      engine: template.code.engine,
      ...startOf(template.origin),
      description: descriptionOf(template),
      annotations: Object.fromEntries(Object.entries(template.annotations).filter(([key]) => key !== "description")),
      broken: enforcer.broken.has(template) || void 0
    })),
    constraints: policies.constraints.map((constraint) => ({
      kind: constraint.kind,
      name: constraint.name,
      action: constraint.action,
      ...startOf(constraint.origin),
      environment: environment2,
      matched: matched.get(constraint) ?? 0,
      skipped: enforcer.skipped.get(constraint)
    }))
  };
}
var init_policy_summaries = __esm({
  "src/report/policy-summaries.ts"() {
    "use strict";
    init_types();
  }
});

// src/run/check.ts
function check2(inputs, environment2, share) {
  const { name, cluster, baseline, sources, notes } = environment2;
  const { onlyNew, timeLimit, exemptions } = inputs.options;
  const { stopwatch } = inputs.services;
  const isReported = ({ status }, { change }) => status !== "existing" || !(onlyNew || change === "untouched");
  const report = problemsOnly([]);
  const [files, matches3] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Map()];
  if (baseline?.policiesChanged() ?? true) cluster.enforcer.load();
  for (const batch of chunksOf(
    sources.filter(({ id }) => share.ids.has(id)),
    BATCH
  )) {
    const sourceOf2 = stopwatch.stage("sources", () => read3(batch, report));
    for (const resources2 of chunksOf([...sourceOf2.keys()], BATCH)) {
      const admitted = stopwatch.stage("admission", () => cluster.admitAll(resources2));
      const admissions = stopwatch.stage("base", () => {
        for (const admission of admitted) addProblems(report, baseline?.weakenings(admission) ?? []);
        return admitted.map((admission) => baseline?.withStatus(admission) ?? admission);
      });
      const { findings, problems: doubts } = stopwatch.stage(
        "locate",
        () => locate2(cluster, admissions, isReported, { timeLimit, environment: name })
      );
      addProblems(report, doubts);
      for (const finding of findings) report.findings.push(finding);
      for (const { resource, matched, problems, refusals } of admissions) {
        const source = sourceOf2.get(resource);
        addProblems(report, problems, filesOf(source));
        addProblems(report, refusals);
        if (matched.size === 0 && isGatekeepers(resource)) continue;
        report.summary = { resources: report.summary.resources + 1, files: files.add(source.id).size };
        for (const constraint of matched) matches3.set(constraint, (matches3.get(constraint) ?? 0) + 1);
      }
    }
    share.advance(batch.length);
  }
  addPolicyProblems(report, environment2);
  return applyExemptions(
    { ...report, notes, ...summarisePolicies(cluster, matches3, name) },
    exemptions,
    inputs.optionsOrigin
  );
}
function read3(sources, report) {
  const sourceOf2 = /* @__PURE__ */ new Map();
  for (const source of sources) {
    const { resources: resources2, problems } = source.load();
    addProblems(report, problems, filesOf(source));
    for (const resource of resources2) sourceOf2.set(resource, source);
  }
  return sourceOf2;
}
function addPolicyProblems(report, { cluster, ungoverned }) {
  const { policies, enforcer, surroundings } = cluster;
  for (const problem of [...policies.problems, ...enforcer.problems])
    addProblems(report, [problem], isError(problem) ? ["*"] : []);
  addProblems(report, surroundings.problems, ["*"]);
  if (policies.constraints.length === 0 && !report.unchecked.includes("*"))
    addProblems(report, ungoverned, ungoverned.some(isError) ? ["*"] : []);
}
var BATCH, filesOf;
var init_check = __esm({
  "src/run/check.ts"() {
    "use strict";
    init_findings();
    init_collections();
    init_problem();
    init_load2();
    init_assemble();
    init_exemptions();
    init_policy_summaries();
    BATCH = 25;
    filesOf = ({ inputs, delivery }) => [...inputs, ...delivery?.through.slice(-1) ?? []];
  }
});

// src/run/threads/shares.ts
function threadsFor(sources) {
  const weight = sum(sources.map(({ rendered: rendered3 }) => rendered3 ? FILES_PER_RENDERING : 1));
  return Math.max(1, Math.min(import_node_os3.default.availableParallelism(), MOST_THREADS, Math.floor(weight / FILES_PER_THREAD)));
}
function inShard(sources, shard = "1/1") {
  const { index, count: count2 } = parseShard(shard);
  return count2 === 1 ? sources : sources.filter(({ id }) => parseInt(sha256(id).slice(0, 8), 16) % count2 === index - 1);
}
function deal(sources, threads = threadsFor(sources)) {
  const ids = unique(sources.map(({ id }) => id));
  return Array.from({ length: threads }, (_none, thread) => new Set(ids.filter((_id, at) => at % threads === thread)));
}
var import_node_os3, FILES_PER_THREAD, FILES_PER_RENDERING, MOST_THREADS;
var init_shares = __esm({
  "src/run/threads/shares.ts"() {
    "use strict";
    import_node_os3 = __toESM(require("node:os"), 1);
    init_values();
    init_collections();
    init_digest();
    FILES_PER_THREAD = 400;
    FILES_PER_RENDERING = 40;
    MOST_THREADS = 4;
  }
});

// src/run/threads/thread.ts
var import_node_worker_threads, resourceLimits, Thread;
var init_thread = __esm({
  "src/run/threads/thread.ts"() {
    "use strict";
    import_node_worker_threads = require("node:worker_threads");
    init_package_files();
    resourceLimits = { maxYoungGenerationSizeMb: 48 };
    Thread = class {
      answer;
      worker;
      constructor(name, workerData) {
        this.worker = new import_node_worker_threads.Worker(packageFile(`dist/threads/${name}.js`), { workerData, execArgv: [], resourceLimits });
        this.answer = new Promise((resolve, reject) => {
          this.worker.once("message", resolve).once("error", reject).once("exit", () => reject(new Error(`the ${name} thread ended without a result`)));
        });
        this.answer.catch(() => void 0);
      }
      send(message) {
        this.worker.postMessage(message);
      }
      stop() {
        void this.worker.terminate();
      }
    };
  }
});

// src/run/threads/checkers.ts
function readAhead({ services }, environments, share) {
  const own = environments.flatMap(({ sources }) => sources).filter(({ id }) => share.ids.has(id));
  services.stopwatch.stage("sources", () => own.slice(0, READ_AHEAD).forEach((source) => source.load()));
}
async function checkOnThreads(invocation, inputs, environments, { precompiler, onProgress }) {
  const {
    options,
    base,
    services: { cache, stopwatch }
  } = inputs;
  const sources = inShard(
    environments.flatMap((each) => each.sources),
    options.shard
  );
  const [own = /* @__PURE__ */ new Set(), ...others] = deal(sources, options.workers);
  const done = new Int32Array(new SharedArrayBuffer(4));
  const advance = (count2) => {
    const finished = Atomics.add(done, 0, count2) + count2;
    onProgress?.(finished, sources.length);
  };
  const share = { ids: own, advance };
  const checkers = others.filter(({ size: size2 }) => size2 > 0).map(
    (ids) => startChecker({
      invocation: { ...invocation, base: base?.contents },
      cached: cache.entries(),
      rendered: [...renderings],
      done,
      ids
    })
  );
  try {
    if (precompiler) {
      readAhead(inputs, environments, share);
      await stopwatch.waiting("compile", precompiler.finish());
    }
    if (checkers.length > 0) for (const { cluster } of environments) cluster.enforcer.load();
    for (const checker of checkers) checker.send(cache.entries());
    const reports = environments.map((environment2) => check2(inputs, environment2, share));
    const results2 = await Promise.all(checkers.map(({ answer }) => answer));
    for (const { timings } of results2) stopwatch.add(timings);
    return [...reports, ...results2.flatMap((result) => result.reports)];
  } finally {
    for (const checker of checkers) checker.stop();
  }
}
function startChecker(assignment) {
  const v8 = process.getBuiltinModule("node:v8");
  v8.setFlagsFromString("--max-inlined-bytecode-size-cumulative=200");
  v8.setFlagsFromString("--heap-growing-percent=50");
  return new Thread("checker", assignment);
}
var READ_AHEAD;
var init_checkers = __esm({
  "src/run/threads/checkers.ts"() {
    "use strict";
    init_sandbox();
    init_check();
    init_shares();
    init_thread();
    READ_AHEAD = 1e3;
  }
});

// src/run/threads/precompiler.ts
function mayEvaluate({ tree, base }) {
  const isManifest = (file) => isDataFile(file) && looksLikeManifest(collecting([], () => tree.text(file))?.text ?? "");
  return !base || [...base.contents.keys()].some((file) => file.endsWith(".rego") || isManifest(file));
}
var import_node_os4, Precompiler;
var init_precompiler = __esm({
  "src/run/threads/precompiler.ts"() {
    "use strict";
    import_node_os4 = __toESM(require("node:os"), 1);
    init_program2();
    init_dialects();
    init_problem();
    init_manifests();
    init_thread();
    Precompiler = class _Precompiler {
      constructor(inputs) {
        this.inputs = inputs;
      }
      inputs;
      thread = new Thread("compiler");
      templates;
      compiled;
      static startIfUseful(inputs) {
        const isUseful = import_node_os4.default.availableParallelism() > 1 && inputs.services.cache.isEmpty() && mayEvaluate(inputs);
        return isUseful ? new _Precompiler(inputs) : void 0;
      }
      /** Takes the templates of the first environment. The others tend to share them. */
      take = (templates) => {
        if (this.templates) return;
        this.templates = templates;
        const units = templates.flatMap(({ code }) => code.engine === "rego" ? unitOf(code) : []);
        if (units.length === 0) return this.stop();
        this.thread.send(units);
        this.compiled = this.thread.answer;
      };
      async finish() {
        const { options, services } = this.inputs;
        for (const { code, origin } of this.templates ?? [])
          if (code.engine === "cel") loadCel(code, origin, options, services.cache);
        for (const [key, content] of await this.compiled?.catch(() => void 0) ?? []) services.cache.put(key, content);
        this.stop();
      }
      stop() {
        this.thread.stop();
      }
    };
  }
});

// src/run/run.ts
async function run3(invocation, { stopwatch = new Stopwatch(), onProgress } = {}) {
  checkOptions(invocation.options);
  const problems = [];
  let reports = [];
  const inputs = collecting(problems, () => resolveInputs(invocation, stopwatch));
  if (inputs) {
    const precompiler = Precompiler.startIfUseful(inputs);
    try {
      const environments = stopwatch.stage("discovery", () => openEnvironments(inputs, precompiler?.take));
      reports = await checkOnThreads(invocation, inputs, environments, { precompiler, onProgress });
      problems.push(...inputs.problems, ...outsideEnvironments(inputs));
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      problems.push(...error.problems);
    } finally {
      precompiler?.stop();
    }
  }
  const options = inputs?.options ?? withDefaults(invocation.options);
  const withoutBase = invocation.options.paths?.length && options.paths.join() !== "." ? "paths" : "all";
  return assemble([...reports, problemsOnly(problems)], {
    gate: gateOf(options),
    scope: inputs?.base ? "change" : withoutBase,
    shard: options.shard === void 0 ? void 0 : parseShard(options.shard)
  });
}
var init_run = __esm({
  "src/run/run.ts"() {
    "use strict";
    init_options();
    init_values();
    init_problem();
    init_stopwatch();
    init_assemble();
    init_environments();
    init_inputs();
    init_checkers();
    init_precompiler();
  }
});

// src/files/write.ts
function writeFile(file, content) {
  const pieces = typeof content === "string" || content instanceof Uint8Array ? [content] : content;
  let descriptor;
  try {
    import_node_fs8.default.mkdirSync(import_node_path35.default.dirname(file), { recursive: true });
    descriptor = import_node_fs8.default.openSync(file, "w");
    for (const piece of pieces) import_node_fs8.default.writeFileSync(descriptor, piece);
  } catch (error) {
    throw new UsageError(
      `${file} cannot be written (${error.code}). Choose another path, or check its permissions.`
    );
  } finally {
    if (descriptor !== void 0) import_node_fs8.default.closeSync(descriptor);
  }
}
function writeInside(folder, file, content) {
  for (let step = file; step !== folder && isInside(folder, step); step = import_node_path35.default.dirname(step)) {
    if (import_node_fs8.default.lstatSync(step, { throwIfNoEntry: false })?.isSymbolicLink())
      throw new UsageError(`${step} is a symbolic link, so nothing was written through it. Remove the link.`);
  }
  writeFile(file, content);
}
var import_node_fs8, import_node_path35;
var init_write = __esm({
  "src/files/write.ts"() {
    "use strict";
    import_node_fs8 = __toESM(require("node:fs"), 1);
    import_node_path35 = __toESM(require("node:path"), 1);
    init_problem();
    init_paths();
  }
});

// src/commands/fix.ts
function applyFixes(directory, findings) {
  let applied2 = 0;
  const fixable = findings.filter(({ fix, file }) => fix && file !== STANDARD_INPUT);
  for (const [file, group] of groupBy(fixable, (each) => import_node_fs9.default.realpathSync(import_node_path36.default.resolve(directory, each.file)))) {
    const fixes = sortBy(
      group.flatMap(({ fix }) => fix ?? []),
      ({ startLine }) => [-startLine]
    );
    const content = rewriteLines(import_node_fs9.default.readFileSync(file), (lines) => {
      let firstEdited = Infinity;
      for (const { startLine, endLine, lines: replacement } of fixes) {
        if (endLine + (replacement.length === 0 ? 1 : 0) >= firstEdited) continue;
        lines.splice(startLine - 1, endLine - startLine + 1, ...replacement);
        firstEdited = startLine;
        applied2++;
      }
      return lines;
    });
    writeFile(file, content);
  }
  return applied2;
}
var import_node_fs9, import_node_path36;
var init_fix2 = __esm({
  "src/commands/fix.ts"() {
    "use strict";
    import_node_fs9 = __toESM(require("node:fs"), 1);
    import_node_path36 = __toESM(require("node:path"), 1);
    init_encoding();
    init_write();
    init_collections();
    init_repository();
  }
});

// src/report/formats/json.ts
var json_exports = {};
__export(json_exports, {
  renderJson: () => renderJson,
  toJson: () => toJson
});
function* renderJson(report) {
  const rest = toJson({ ...report, findings: [] });
  const gap = rest.indexOf("[]", rest.indexOf('"findings"')) + 1;
  yield rest.slice(0, gap);
  for (const [index, findings] of chunksOf(report.findings, FINDINGS_PER_PIECE).entries()) {
    const piece = toJson({ findings });
    yield (index > 0 ? "," : "") + piece.slice(piece.indexOf("[") + 1, piece.lastIndexOf("\n  ]"));
  }
  yield (report.findings.length > 0 ? "\n  " : "") + rest.slice(gap);
}
var unicodeEscape, toJson, FINDINGS_PER_PIECE;
var init_json2 = __esm({
  "src/report/formats/json.ts"() {
    "use strict";
    init_collections();
    unicodeEscape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
    toJson = (value) => `${JSON.stringify(value, void 0, 2).replace(/[\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]|#(?=#\[)/g, unicodeEscape)}
`;
    FINDINGS_PER_PIECE = 500;
  }
});

// src/report/formats/sarif.ts
var sarif_exports = {};
__export(sarif_exports, {
  renderSarif: () => renderSarif
});
function ruleOf(report, constraint) {
  const description = templateOf(report, constraint)?.description ?? `The Gatekeeper constraint ${constraint.name}, of kind ${constraint.kind}.`;
  return {
    id: constraintId(constraint),
    name: constraint.name,
    shortDescription: { text: shorten(constraint.name, 1024) },
    fullDescription: { text: shorten(description, 1024) },
    help: { text: `${description}

Defined in ${constraint.file}.` },
    defaultConfiguration: { level: LEVELS[constraint.action] }
  };
}
function fixOf({ description, startLine, endLine, lines }, artifactLocation) {
  const replacement = {
    deletedRegion: { startLine, startColumn: 1, endLine: endLine + 1, endColumn: 1 },
    insertedContent: { text: lines.map((each) => `${each}
`).join("") }
  };
  return { description: plainText(description), artifactChanges: [{ artifactLocation, replacements: [replacement] }] };
}
function renderSarif(report, { prefix = "" }) {
  const artifact = (file) => ({ uri: urlPath(import_node_path37.default.posix.join(prefix, file)) });
  const locations = (file, region) => [
    { physicalLocation: { artifactLocation: artifact(file), region } }
  ];
  const rules = uniqueBy(judgesOf(report), constraintId).map((constraint) => ruleOf(report, constraint));
  const occurrences = /* @__PURE__ */ new Map();
  const resultOf2 = (finding) => {
    const { file, line: line2, column, frame, fingerprint, status, fix } = finding;
    const ruleId = constraintId(finding.constraint);
    const occurrence = (occurrences.get(file + fingerprint) ?? 0) + 1;
    occurrences.set(file + fingerprint, occurrence);
    const endColumn = Math.max(column, frame?.lines[line2 - frame.line]?.length ?? 0) + 1;
    return {
      ruleId,
      ruleIndex: rules.findIndex(({ id }) => id === ruleId),
      level: LEVELS[finding.action],
      message: plainText(`${objectOf(finding)}: ${explained(finding)}`),
      locations: locations(file, { startLine: line2, startColumn: column, endLine: line2, endColumn }),
      partialFingerprints: { primaryLocationLineHash: `${fingerprint}:${occurrence}` },
      baselineState: status && BASELINE_STATES[status],
      fixes: fix && [fixOf(fix, artifact(file))]
    };
  };
  const notificationOf = ({ level, message, file, line: line2 }) => ({
    level,
    message: plainText(message),
    locations: file && locations(file, line2 ? { startLine: line2 } : void 0)
  });
  const invocation = {
    executionSuccessful: report.result !== "error",
    toolExecutionNotifications: report.problems.map(notificationOf)
  };
  const run4 = {
    tool: { driver: { name: "gatelint", semanticVersion: VERSION, rules } },
    invocations: [invocation],
    columnKind: "utf16CodeUnits",
    results: report.findings.map(resultOf2)
  };
  return toJson({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run4] });
}
var import_node_path37, LEVELS, BASELINE_STATES, plainText;
var init_sarif = __esm({
  "src/report/formats/sarif.ts"() {
    "use strict";
    import_node_path37 = __toESM(require("node:path"), 1);
    init_collections();
    init_report();
    init_version();
    init_escape();
    init_phrases();
    init_json2();
    LEVELS = { deny: "error", warn: "warning", dryrun: "note" };
    BASELINE_STATES = { new: "new", existing: "unchanged" };
    plainText = (text3) => ({ text: text3.replace(/\](?=\()/g, "\\]") });
  }
});

// src/report/formats/junit.ts
var junit_exports = {};
__export(junit_exports, {
  renderJunit: () => renderJunit
});
function counts2(cases) {
  const count2 = (outcome) => cases.filter((each) => each.outcome === outcome).length;
  return { tests: cases.length, failures: count2("failure"), errors: count2("error") };
}
function suiteLines([suite, cases]) {
  const caseLine = ({ name, file, line: line2, outcome, text: text3 }) => {
    const note2 = text3 ? `<system-out>${forXml(text3)}</system-out>` : "";
    const detail = outcome ? `<${outcome}${attributes({ message: text3 })}/>` : note2;
    return `    <testcase${attributes({ name, classname: suite, file, line: line2 })}>${detail}</testcase>`;
  };
  const skipped = cases.filter(({ outcome }) => outcome === "skipped").length;
  return [
    `  <testsuite${attributes({ name: suite, ...counts2(cases), skipped })}>`,
    ...cases.map(caseLine),
    "  </testsuite>"
  ];
}
function renderJunit(report) {
  const findings = groupBy(report.findings, (each) => constraintKey(each.constraint, each.environment));
  const suites = judgesOf(report).map((constraint) => {
    const suite = constraintKey(constraint, constraint.environment);
    const cases = (findings.get(suite) ?? []).map((finding) => ({
      name: `${objectOf(finding)} at ${placeOf(finding)}`,
      file: finding.file,
      line: finding.line,
      outcome: failsGate(finding, report.gate) ? "failure" : void 0,
      text: `${finding.action}: ${explained(finding)}`
    }));
    if (constraint.skipped) cases.push({ name: "not evaluated", outcome: "skipped", text: constraint.skipped });
    return [suite, cases.length > 0 ? cases : [{ name: "no violations" }]];
  });
  const problems = report.problems.map(({ level, file, line: line2, message }) => {
    return {
      name: placeOf({ file, line: line2 }) || "gatelint",
      file,
      line: line2,
      outcome: level === "error" || report.gate.strict ? "error" : "skipped",
      text: message
    };
  });
  if (problems.length > 0) suites.push(["problems", problems]);
  const total = attributes({ name: "gatelint", ...counts2(suites.flatMap(([, cases]) => cases)) });
  return withoutCommands(
    [
      '<?xml version="1.0" encoding="UTF-8"?>',
      `<testsuites${total}>`,
      ...suites.flatMap(suiteLines),
      "</testsuites>",
      ""
    ].join("\n")
  );
}
var attributes;
var init_junit = __esm({
  "src/report/formats/junit.ts"() {
    "use strict";
    init_collections();
    init_report();
    init_assemble();
    init_escape();
    init_phrases();
    attributes = (values) => Object.entries(values).flatMap(([key, value]) => value === void 0 ? [] : ` ${key}="${forXml(String(value))}"`).join("");
  }
});

// src/report/annotations.ts
function annotationsFor(findings, problems, prefix = "") {
  const fileOf = (file) => file && withoutCommands(visible(import_node_path38.default.posix.join(prefix, file)));
  const text3 = (message) => withoutCommands(shorten(visible(message), 4e3));
  return [
    ...problems.map(({ level, message, file, line: line2 }) => ({
      level,
      title: "gatelint",
      message: text3(message),
      file: fileOf(file),
      startLine: line2
    })),
    ...sortBy(findings, ({ action: action2 }) => [ACTIONS.indexOf(action2)]).map((finding) => ({
      level: LEVELS2[finding.action],
      title: text3(oneLine(`${finding.action}: ${finding.constraint.name}`)),
      message: text3(`${objectOf(finding)}: ${explained(finding)}`),
      file: fileOf(finding.file),
      startLine: finding.line,
      startColumn: finding.column
    }))
  ];
}
var import_node_path38, LEVELS2;
var init_annotations = __esm({
  "src/report/annotations.ts"() {
    "use strict";
    import_node_path38 = __toESM(require("node:path"), 1);
    init_collections();
    init_report();
    init_escape();
    init_phrases();
    LEVELS2 = { deny: "error", warn: "warning", dryrun: "notice" };
  }
});

// src/report/formats/github.ts
var github_exports = {};
__export(github_exports, {
  renderGithub: () => renderGithub
});
function renderGithub(report, { prefix }) {
  const commands = annotationsFor(report.findings, report.problems, prefix).map(
    ({ level, title, file, startLine, startColumn, message }) => {
      const properties = Object.entries({ title, file, line: startLine, col: startColumn });
      return `::${level} ${properties.flatMap(([key, value]) => value === void 0 ? [] : `${key}=${property(value)}`).join(",")}::${data(message)}`;
    }
  );
  return `${[...commands, `${headlineOf(report)}. ${coverageOf(report)}`].join("\n")}
`;
}
var data, property;
var init_github = __esm({
  "src/report/formats/github.ts"() {
    "use strict";
    init_annotations();
    init_phrases();
    data = (text3) => text3.replace(/[%\r\n]/g, encodeURIComponent);
    property = (value) => data(String(value)).replace(/[:,]/g, encodeURIComponent);
  }
});

// src/report/formats/markdown.ts
var markdown_exports = {};
__export(markdown_exports, {
  ACTION_ICONS: () => ACTION_ICONS,
  findingsTable: () => findingsTable,
  linkTo: () => linkTo,
  renderMarkdown: () => renderMarkdown
});
function linkTo(place2, { link }) {
  if (place2.file === void 0) return "";
  const [text3, url] = [cell(placeOf(place2)), link?.(place2.file, place2.line)];
  return url ? `[${text3}](${url})` : text3;
}
function table(headers, rows, maxBytes) {
  const format2 = (cells) => `| ${cells.join(" | ")} |`;
  let used = 0;
  const shown = rows.map(format2).filter((row) => (used += Buffer.byteLength(row) + 1) <= maxBytes);
  const rest = shown.length < rows.length ? ["", `\u2026and ${rows.length - shown.length} more. The JSON report has them all.`] : [];
  return [format2(headers), format2(headers.map(() => "---")), ...shown, ...rest].join("\n");
}
function findingsTable(findings, context, maxBytes) {
  const rows = sortBy(findings, ({ action: action2 }) => [ACTIONS.indexOf(action2)]).map((finding) => [
    `${ACTION_ICONS[finding.action]} ${finding.action}`,
    cell(finding.constraint.name),
    [cell(objectOf(finding)), statusOf(finding)].filter(Boolean).join(", "),
    linkTo(finding, context),
    cell(explained(finding))
  ]);
  return table(["Action", "Constraint", "Resource", "Where", "Message"], rows, maxBytes);
}
function renderMarkdown(report, context, maxBytes = Infinity) {
  const { findings, problems, exemptions } = report;
  const skipped = report.constraints.filter((each) => each.skipped);
  const minor = (title, headers, rows) => rows.length > 0 ? [`### ${title}`, table(headers, rows, maxBytes * 0.1)] : [];
  const text3 = (untrusted) => prose(shorten(untrusted, 1e3));
  const sections = [
    `## ${RESULT_ICONS[report.result]} gatelint`,
    `**${headlineOf(report)}.** ${coverageOf(report)}`,
    ...(report.notes ?? []).slice(0, 10).map((note2) => `Note: ${text3(note2)}`),
    ...minor(
      "Problems",
      ["Level", "Where", "Cause and remedy"],
      problems.map((each) => [each.level, linkTo(each, context), text3(each.message)])
    ),
    ...findings.length > 0 ? ["### Findings", findingsTable(findings, context, maxBytes * 0.65)] : [],
    ...minor(
      "Constraints not evaluated",
      ["Constraint", "Where", "Why"],
      skipped.map((each) => [cell(each.name), linkTo(each, context), text3(each.skipped ?? "")])
    ),
    ...minor(
      "Exemptions",
      ["Exempts", "Findings", "Reason", "Until"],
      exemptions.map((each) => [
        cell(describeExemption(each)),
        String(each.count),
        text3(each.reason),
        `${text3(each.expires ?? "")}${each.expired ? " (expired)" : ""}`
      ])
    )
  ];
  return `${sections.join("\n\n")}
`;
}
var ACTION_ICONS, RESULT_ICONS, cell;
var init_markdown = __esm({
  "src/report/formats/markdown.ts"() {
    "use strict";
    init_collections();
    init_report();
    init_escape();
    init_phrases();
    ACTION_ICONS = { deny: "\u26D4", warn: "\u26A0\uFE0F", dryrun: "\u{1F50D}" };
    RESULT_ICONS = { passed: "\u2705", failed: "\u26D4", error: "\u2757" };
    cell = (text3) => codeCell(shorten(text3, 500));
  }
});

// src/report/html/client.ts
function client({ templates, constraints, findings }) {
  const PAGE_SIZE = 100;
  const MOST_NAMESPACES = 8;
  const control = (id) => document.getElementById(id);
  const [search, action2, constraint, namespace2, compliance, more] = [
    control("search"),
    control("action"),
    control("constraint"),
    control("namespace"),
    control("compliance"),
    control("more")
  ];
  let shown = PAGE_SIZE;
  function element(tag, properties, ...children) {
    const created2 = Object.assign(document.createElement(tag), properties);
    created2.append(...children);
    return created2;
  }
  const cell2 = (content, className = "") => element("td", { className }, content);
  const row = (...cells) => element("tr", {}, ...cells);
  const link = ({ text: text3, href }) => element("a", { href }, text3);
  const badge = (name) => element("span", { className: `badge ${name}` }, name);
  const number = (count2) => count2.toLocaleString("en-US");
  const fill2 = (id, rows) => control(id).replaceChildren(...rows);
  const isInView = (item) => !compliance.checked || item?.compliance === true;
  const inView = () => findings.filter((finding) => isInView(constraints[finding.constraint]));
  function tally(names) {
    const counts3 = /* @__PURE__ */ new Map();
    for (const name of names) counts3.set(name, (counts3.get(name) ?? 0) + 1);
    return [...counts3].sort((a, b) => b[1] - a[1]);
  }
  function jump(count2, index, where2 = "") {
    const onclick = () => {
      [search.value, action2.value, constraint.value, namespace2.value] = ["", "", String(index), where2];
      showFindings();
      search.focus();
    };
    const ariaLabel = `Show the ${number(count2)} findings of ${constraints[index]?.name}${where2 && ` in ${where2}`}`;
    return count2 === 0 ? "0" : element("button", { className: "count", onclick, ariaLabel }, number(count2));
  }
  function showChart() {
    const all = inView();
    const columns = tally(all.map((finding) => finding.namespace)).map(([name]) => name);
    const named2 = columns.slice(0, MOST_NAMESPACES);
    const cells = new Map(tally(all.map((finding) => `${finding.constraint} ${finding.namespace}`)));
    const totals = tally(all.map((finding) => String(finding.constraint)));
    const hottest = [...cells.values()][0] ?? 1;
    const headings = ["Constraint", "All namespaces", ...named2, ...columns.length > named2.length ? ["others"] : []];
    fill2("chart-head", [
      row(
        ...headings.map((text3, index) => element("th", { scope: "col", className: index > 1 ? "number" : "" }, text3))
      )
    ]);
    const rows = totals.map(([key, total]) => {
      const [index, counts3] = [Number(key), named2.map((name) => cells.get(`${key} ${name}`) ?? 0)];
      const bar = element("span", { className: `bar ${constraints[index]?.action}` });
      bar.style.width = `${75 * total / (totals[0]?.[1] ?? 1)}%`;
      const heat = counts3.map((count2, column) => {
        const created2 = cell2(jump(count2, index, named2[column]), "number heat");
        created2.style.setProperty("--heat", `${count2 && 6 + 30 * count2 / hottest}%`);
        return created2;
      });
      const rest = columns.length > named2.length ? [cell2(number(counts3.reduce((left, count2) => left - count2, total)), "number")] : [];
      return row(
        element("th", { scope: "row" }, constraints[index]?.name ?? ""),
        element("td", { className: "bars" }, bar, jump(total, index)),
        ...heat,
        ...rest
      );
    });
    fill2("chart", rows);
    control("chart-section").hidden = rows.length === 0;
  }
  function showFindings(limit = PAGE_SIZE) {
    shown = limit;
    const words = search.value.toLowerCase().split(/\s+/);
    const matching = inView().filter((each) => {
      const text3 = `${constraints[each.constraint]?.name} ${each.object} ${each.message} ${each.source.text}`.toLowerCase();
      const fits = (filter, value) => filter.value === "" || filter.value === value;
      return fits(action2, each.action) && fits(constraint, String(each.constraint)) && fits(namespace2, each.namespace) && words.every((word) => text3.includes(word));
    });
    const rows = matching.slice(0, shown).map(
      (each) => row(
        cell2(badge(each.action)),
        cell2(constraints[each.constraint]?.name ?? "", "name"),
        cell2(each.object),
        cell2(each.message, "message"),
        element("td", {}, link(each.source), element("code", {}, each.code))
      )
    );
    fill2("findings", rows);
    control("status").textContent = `Showing ${number(rows.length)} of ${number(matching.length)} findings`;
    more.hidden = matching.length <= shown;
  }
  function showAll() {
    fill2(
      "constraints",
      constraints.flatMap(
        (each, index) => isInView(each) ? row(
          element("th", { scope: "row" }, element("a", { href: each.source.href }, each.name)),
          cell2(each.kind),
          cell2(badge(each.action)),
          cell2(number(each.matched), "number"),
          cell2(jump(each.violations, index), "number"),
          cell2(each.note, each.note.startsWith("Clean:") ? "ready" : "note")
        ) : []
      )
    );
    fill2(
      "templates",
      templates.filter(isInView).map(
        (each) => row(element("th", { scope: "row" }, each.kind), cell2(each.description, "message"), cell2(link(each.source)))
      )
    );
    showChart();
    showFindings();
  }
  constraint.append(...constraints.map(({ name }, index) => new Option(name, String(index))));
  for (const name of [...new Set(findings.map((finding) => finding.namespace))].sort())
    namespace2.append(new Option(name));
  for (const filter of [search, action2, constraint, namespace2]) filter.addEventListener("input", () => showFindings());
  compliance.addEventListener("change", showAll);
  more.addEventListener("click", () => {
    const first = shown;
    showFindings(shown + PAGE_SIZE * 4);
    control("findings").children[first]?.querySelector("a")?.focus();
  });
  showAll();
}
var init_client = __esm({
  "src/report/html/client.ts"() {
    "use strict";
  }
});

// src/report/html/data.ts
function noteOn(report, constraint, violations) {
  if (constraint.skipped) return `Not evaluated: ${visible(constraint.skipped)}`;
  if (violations > 0 || report.scope !== "all" || report.shard) return "";
  if (constraint.matched === 0) return "Matches nothing";
  if (constraint.action === "deny" || report.unchecked.length > 0) return "";
  const isExempted = report.exemptions.some(
    (each) => each.count > 0 && namesConstraint(each.constraint ?? "*", constraint)
  );
  return isExempted ? "Clean but for exemptions, which the cluster does not know" : "Clean: ready for deny";
}
function pageData(report, context) {
  const constraints = judgesOf(report);
  const indexes = new Map(constraints.map((each, index) => [constraintKey(each, each.environment), index]));
  const found = groupBy(report.findings, (each) => constraintKey(each.constraint, each.environment));
  return {
    templates: report.templates.map((each) => ({
      kind: each.kind,
      description: visible(each.description ?? ""),
      compliance: isCompliance(each.annotations),
      source: linkFor(each, context)
    })),
    constraints: constraints.map((each) => {
      const { name, kind, action: action2, matched, environment: environment2 } = each;
      const violations = found.get(constraintKey(each, environment2))?.length ?? 0;
      const compliance = isCompliance(templateOf(report, each)?.annotations);
      return {
        name: environment2 ? `${name} (${environment2})` : name,
        kind,
        action: action2,
        matched,
        violations,
        note: noteOn(report, each, violations),
        compliance,
        source: linkFor(each, context)
      };
    }),
    findings: report.findings.map((each) => ({
      constraint: indexes.get(constraintKey(each.constraint, each.environment)) ?? 0,
      action: each.action,
      namespace: visible(each.resource.namespace ?? "(cluster)"),
      object: visible(objectOf(each)),
      message: visible(explained(each)),
      code: visible(each.frame?.lines[each.line - each.frame.line]?.trim() ?? ""),
      source: linkFor(each, context)
    }))
  };
}
var isCompliance, linkFor;
var init_data = __esm({
  "src/report/html/data.ts"() {
    "use strict";
    init_collections();
    init_report();
    init_escape();
    init_phrases();
    isCompliance = (annotations = {}) => Object.entries(annotations).some(
      ([key, value]) => key.toLowerCase() === "knodex.io/compliance" && value.toLowerCase() === "true"
    );
    linkFor = (place2, { link }) => ({
      text: visible(placeOf(place2)),
      href: link?.(place2.file, place2.line) ?? `./${urlPath(place2.file)}${place2.line ? `#L${place2.line}` : ""}`
    });
  }
});

// src/report/html/style.ts
var STYLE;
var init_style = __esm({
  "src/report/html/style.ts"() {
    "use strict";
    STYLE = `
:root { color-scheme: light dark; --page: #fff; --panel: #f6f8fa; --line: #d1d9e0; --text: #1f2328; --faint: #59636e;
  --link: #0550ae; --deny: #b3212c; --warn: #7d5400; --dryrun: #0550ae; --good: #116329; }
@media (prefers-color-scheme: dark) {
  :root { --page: #0d1117; --panel: #151b23; --line: #3d444d; --text: #f0f6fc; --faint: #a2aab4;
    --link: #79b8ff; --deny: #ff8e86; --warn: #e3b341; --dryrun: #79b8ff; --good: #56d364; }
}
* { box-sizing: border-box; }
body { max-width: 78rem; margin: 0 auto; padding: 1.5rem; background: var(--page); color: var(--text); font: 15px/1.45 system-ui, sans-serif; }
h1 { margin: 0; font-size: 1.6rem; }
h2 { margin: 2rem 0 .6rem; font-size: 1.15rem; }
a, .count { color: var(--link); }
:focus-visible { outline: 2px solid var(--link); outline-offset: 2px; }
header p, #status, .note { color: var(--faint); }
nav, .filters, .totals { display: flex; flex-wrap: wrap; gap: .6rem 1.2rem; margin: 1rem 0; }
nav label { margin-left: auto; }
.totals div { flex: 1 1 8rem; padding: .7rem 1rem; border: 1px solid var(--line); border-radius: 6px; background: var(--panel); }
.totals dd { margin: 0; font-size: 1.6rem; font-weight: 600; }
.filters label { display: grid; gap: .2rem; color: var(--faint); font-size: .85rem; }
.filters label:first-child { flex: 1 1 14rem; }
.filters input, select, #more { max-width: 100%; padding: .4rem .6rem; border: 1px solid var(--line); border-radius: 6px; background: var(--panel); color: var(--text); font: inherit; font-size: 15px; }
#more { margin-top: .8rem; }
.scroll { overflow-x: auto; border: 1px solid var(--line); border-radius: 6px; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: .45rem .7rem; text-align: left; vertical-align: top; }
thead th { background: var(--panel); font-size: .85rem; }
tbody tr { border-top: 1px solid var(--line); }
tbody th, .name { font-weight: 500; white-space: nowrap; }
code { display: block; max-width: 22rem; overflow: hidden; color: var(--faint); font-size: .85rem; text-overflow: ellipsis; white-space: nowrap; }
.message { min-width: 16rem; overflow-wrap: anywhere; white-space: pre-wrap; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
.count { padding: 0; border: 0; background: none; font: inherit; text-decoration: underline; cursor: pointer; }
.heat { background: color-mix(in srgb, var(--link) var(--heat), transparent); }
.heat .count { color: var(--text); }
.bars { width: 30%; min-width: 12rem; white-space: nowrap; }
.bar { display: inline-block; min-width: 2px; height: .8rem; margin-right: .5rem; border-radius: 2px; background: currentColor; }
.badge { padding: 0 .5rem; border: 1px solid; border-radius: 1rem; font-size: .85rem; font-weight: 600; }
.deny, .error, .failed { color: var(--deny); }
.warn, .warning { color: var(--warn); }
.dryrun { color: var(--dryrun); }
.ready, .passed { color: var(--good); font-weight: 600; }
`;
  }
});

// src/report/html/page.ts
var page_exports = {};
__export(page_exports, {
  renderHtml: () => renderHtml
});
function table2(id, headings, rows = []) {
  const head = headings.map(
    (text3) => `<th scope="col"${text3.endsWith("#") ? ' class="number"' : ""}>${text3.replace("#", "")}</th>`
  );
  const body = rows.map((cells) => `<tr><td>${cells.join("</td><td>")}</td></tr>`);
  return `<div class="scroll" tabindex="0" role="group" aria-label="Table of ${id}"><table><thead id="${id}-head"><tr>${head.join("")}</tr></thead><tbody id="${id}">${body.join("")}</tbody></table></div>`;
}
function renderHtml(report, context) {
  const { summary, problems, exemptions, result } = report;
  const anchor2 = ({ file, line: line2 }) => {
    const link = file === void 0 ? void 0 : linkFor({ file, line: line2 }, context);
    return link ? `<a href="${forXml(link.href)}">${forXml(link.text)}</a>` : "";
  };
  const totals = [
    ...ACTIONS.map((action2) => [action2, summary[action2], action2]),
    ["objects", summary.resources],
    ["constraints", summary.constraints]
  ];
  const problemRows = problems.map((each) => [
    `<span class="badge ${each.level}">${each.level}</span>`,
    anchor2(each),
    forXml(each.message)
  ]);
  const exemptionRows = exemptions.map(
    (each) => [describeExemption(each), String(each.count), each.reason, each.expires ?? ""].map(forXml)
  );
  const filters = [
    '<label>Search<input id="search" type="search" placeholder="Resource, message or file"></label>',
    select2("action", "Action", ACTIONS.map((action2) => `<option>${action2}</option>`).join("")),
    select2("constraint", "Constraint"),
    select2("namespace", "Namespace")
  ];
  const body = `<header><h1>Compliance report</h1>
<p><strong class="${result}">${headlineOf(report)}.</strong> ${coverageOf(report)}</p>
<dl class="totals">${totals.map(([name, count2, colour = ""]) => `<div><dt>${name}</dt><dd class="${colour}">${count2?.toLocaleString("en-US")}</dd></div>`).join("")}</dl>
<nav><a href="#constraints-section">Constraints</a><a href="#templates-section">Templates</a><a href="#findings-section">Findings</a>
<label><input id="compliance" type="checkbox" role="switch"${context.complianceOnly ? " checked" : ""}> Only compliance templates</label></nav></header>
<main><noscript>The tables need JavaScript. The markdown format shows the same findings without it.</noscript>
${problems.length > 0 ? section2("problems", "Problems", table2("problems", ["Level", "Where", "Cause and remedy"], problemRows)) : ""}
${section2("chart", "Violations by constraint and namespace", table2("chart", []))}
${section2("constraints", "Constraints", table2("constraints", ["Constraint", "Template", "Action", "Objects matched#", "Violations#", "Note"]))}
${section2("templates", "Templates", table2("templates", ["Template", "Description", "Source"]))}
${exemptions.length > 0 ? section2("exemptions", "Exemptions", table2("exemptions", ["Exempts", "Findings", "Reason", "Until"], exemptionRows)) : ""}
${section2("findings", "Findings", `<div class="filters">${filters.join("")}</div><p id="status" role="status"></p>${table2("findings", ["Action", "Constraint", "Resource", "Message", "Where"])}<button id="more">Show more</button>`)}
</main>`;
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${hashOf(SCRIPT)}; style-src ${hashOf(STYLE)}">
<title>gatelint compliance report</title><style>${STYLE}</style></head>
<body>${withoutCommands(body)}
<script id="data" type="application/json">${JSON.stringify(pageData(report, context)).replaceAll("<", "\\u003c").replaceAll("#[", "\\u0023[")}</script>
<script>${SCRIPT}</script></body></html>
`;
}
var import_node_crypto6, SCRIPT, hashOf, section2, select2;
var init_page = __esm({
  "src/report/html/page.ts"() {
    "use strict";
    import_node_crypto6 = require("node:crypto");
    init_report();
    init_escape();
    init_phrases();
    init_client();
    init_data();
    init_style();
    SCRIPT = `(${client.toString()})(JSON.parse(document.getElementById("data").textContent));`;
    hashOf = (text3) => `'sha256-${(0, import_node_crypto6.createHash)("sha256").update(text3).digest("base64")}'`;
    section2 = (id, title, content) => `<section id="${id}-section"><h2>${title}</h2>
${content}</section>`;
    select2 = (id, label, options = "") => `<label>${label}<select id="${id}"><option value="">All</option>${options}</select></label>`;
  }
});

// src/report/formats/prometheus.ts
var prometheus_exports = {};
__export(prometheus_exports, {
  renderPrometheus: () => renderPrometheus
});
function family(name, type, help, samples) {
  const quote2 = (value) => `"${withoutCommands(visible(value)).replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
  const lines = samples.map(([labels, value, suffix = ""]) => {
    const pairs = Object.entries(labels).flatMap(([key, text3]) => text3 === void 0 ? [] : `${key}=${quote2(text3)}`);
    return `${name}${suffix}${pairs.length > 0 ? `{${pairs.join(",")}}` : ""} ${value}`;
  });
  return [`# HELP ${name} ${help}`, `# TYPE ${name} ${type}`, ...lines];
}
function renderPrometheus({ constraints, templates, findings, problems, summary }, { seconds = 0 }) {
  const statuses = ["active", "error"];
  const statusOf2 = (failed) => failed ? "error" : "active";
  const byConstraint = groupBy(findings, ({ constraint, environment: environment2 }) => constraintKey(constraint, environment2));
  const lines = [
    family(
      "gatekeeper_constraints",
      "gauge",
      "Constraints, by action and by whether they were evaluated.",
      ACTIONS.flatMap(
        (action2) => statuses.map((status) => [
          { enforcement_action: action2, status },
          constraints.filter((each) => each.action === action2 && statusOf2(each.skipped) === status).length
        ])
      )
    ),
    family(
      "gatekeeper_constraint_templates",
      "gauge",
      "Templates, by whether they could be loaded.",
      statuses.map((status) => [{ status }, templates.filter((each) => statusOf2(each.broken) === status).length])
    ),
    family(
      "gatekeeper_violations",
      "gauge",
      "Violations, by action.",
      ACTIONS.map((action2) => [{ enforcement_action: action2 }, summary[action2]])
    ),
    family("gatekeeper_audit_duration_seconds", "histogram", "How long the check took.", [
      [{ le: "+Inf" }, 1, "_bucket"],
      [{}, Number(seconds.toFixed(3)), "_sum"],
      [{}, 1, "_count"]
    ]),
    family("gatekeeper_audit_last_run_time", "gauge", "When the check started, in seconds since the epoch.", [
      [{}, Math.floor(Date.now() / 1e3 - seconds)]
    ]),
    family(
      "gatelint_constraint_violations",
      "gauge",
      "Violations, by constraint.",
      constraints.map(({ kind, name, environment: environment2 }) => [
        { kind, name, environment: environment2 },
        byConstraint.get(constraintKey({ kind, name }, environment2))?.length ?? 0
      ])
    ),
    family(
      "gatelint_problems",
      "gauge",
      "What could not be checked, by level.",
      ["error", "warning"].map((level) => [{ level }, problems.filter((each) => each.level === level).length])
    )
  ];
  return `${lines.flat().join("\n")}
`;
}
var init_prometheus = __esm({
  "src/report/formats/prometheus.ts"() {
    "use strict";
    init_collections();
    init_report();
    init_escape();
  }
});

// src/report/render.ts
async function render(report, format2, context = {}) {
  const rendered3 = (await RENDERERS[format2]())(report, context);
  return typeof rendered3 === "string" ? [rendered3] : rendered3;
}
var RENDERERS;
var init_render2 = __esm({
  "src/report/render.ts"() {
    "use strict";
    RENDERERS = {
      text: async () => (await Promise.resolve().then(() => (init_text(), text_exports))).renderText,
      json: async () => (await Promise.resolve().then(() => (init_json2(), json_exports))).renderJson,
      sarif: async () => (await Promise.resolve().then(() => (init_sarif(), sarif_exports))).renderSarif,
      junit: async () => (await Promise.resolve().then(() => (init_junit(), junit_exports))).renderJunit,
      github: async () => (await Promise.resolve().then(() => (init_github(), github_exports))).renderGithub,
      markdown: async () => (await Promise.resolve().then(() => (init_markdown(), markdown_exports))).renderMarkdown,
      html: async () => (await Promise.resolve().then(() => (init_page(), page_exports))).renderHtml,
      prometheus: async () => (await Promise.resolve().then(() => (init_prometheus(), prometheus_exports))).renderPrometheus
    };
  }
});

// src/commands/terminal.ts
function wantsColour({ stdout, env }) {
  if (env.NO_COLOR) return false;
  return env.FORCE_COLOR ? env.FORCE_COLOR !== "0" : Boolean(stdout.isTTY) && env.TERM !== "dumb";
}
var say;
var init_terminal = __esm({
  "src/commands/terminal.ts"() {
    "use strict";
    init_escape();
    say = ({ stdout }, line2) => void stdout.write(`${forTerminal(line2)}
`);
  }
});

// src/commands/output.ts
function linkerFor(git, directory, output = "page") {
  const [site, commit] = [git?.webAddress(), git?.commitOf("HEAD")];
  const fromPage = import_node_path39.default.relative(import_node_path39.default.dirname(import_node_path39.default.resolve(directory, output)), directory).replaceAll(import_node_path39.default.sep, "/");
  return (file, line2) => {
    const inRepository = import_node_path39.default.posix.join(git?.prefix ?? "", file);
    const isOnWeb = site && commit && !inRepository.startsWith("../");
    return `${isOnWeb ? `${site}/blob/${commit}/${urlPath(inRepository)}` : `./${urlPath(import_node_path39.default.posix.join(fromPage, file))}`}${line2 ? `#L${line2}` : ""}`;
  };
}
async function deliver(report, directory, options, terminal) {
  const { format: format2, output, complianceOnly } = options;
  const git = ["sarif", "github", "html"].includes(format2) ? Git.around(directory) : void 0;
  const link = format2 === "html" ? linkerFor(git, import_node_path39.default.resolve(directory), output) : void 0;
  const colour = output === void 0 && wantsColour(terminal);
  const pieces = await render(report, format2, {
    colour,
    link,
    prefix: git?.prefix,
    complianceOnly,
    seconds: process.uptime()
  });
  if (output === void 0) for (const piece of pieces) terminal.stdout.write(piece);
  else {
    writeFile(import_node_path39.default.resolve(directory, output), pieces);
    terminal.stderr.write(`${headlineOf(report)}. ${coverageOf(report)}
`);
  }
  return EXIT_CODES[report.result];
}
var import_node_path39;
var init_output = __esm({
  "src/commands/output.ts"() {
    "use strict";
    import_node_path39 = __toESM(require("node:path"), 1);
    init_git();
    init_write();
    init_report();
    init_escape();
    init_phrases();
    init_render2();
    init_terminal();
  }
});

// src/commands/progress.ts
function progressOn({ stderr, env }, now = () => performance.now()) {
  let next = stderr.isTTY && env.TERM !== "dumb" ? now() + QUIET_MILLISECONDS : Infinity;
  let isShown = false;
  return {
    show: (done, total) => {
      if (now() < next) return;
      [next, isShown] = [now() + INTERVAL_MILLISECONDS, true];
      stderr.write(`${CLEAR_LINE}Checked ${done} of ${total} files`);
    },
    clear: () => void (isShown && stderr.write(CLEAR_LINE))
  };
}
var QUIET_MILLISECONDS, INTERVAL_MILLISECONDS, CLEAR_LINE;
var init_progress = __esm({
  "src/commands/progress.ts"() {
    "use strict";
    QUIET_MILLISECONDS = 1e3;
    INTERVAL_MILLISECONDS = 100;
    CLEAR_LINE = "\r\x1B[K";
  }
});

// src/commands/check.ts
var check_exports = {};
__export(check_exports, {
  checkCommand: () => checkCommand
});
async function checkCommand(directory, given, terminal) {
  const options = withDefaults(given);
  if (options.base === void 0 && (given.onlyNew || given.policiesFrom === "base")) {
    throw new UsageError(
      `${given.onlyNew ? "--only-new" : "--policies-from base"} needs a base to compare with. Add --base, such as --base main.`
    );
  }
  const invocation = { directory, options: given };
  if (options.paths.includes(STANDARD_INPUT))
    invocation.head = /* @__PURE__ */ new Map([[STANDARD_INPUT, await (0, import_consumers.buffer)(terminal.stdin)]]);
  const [stopwatch, progress] = [new Stopwatch(), progressOn(terminal)];
  const check3 = () => run3(invocation, { stopwatch, onProgress: progress.show }).finally(progress.clear);
  let report = await check3();
  for (let round = 0; options.fix && round < MOST_FIX_ROUNDS; round++) {
    const applied2 = applyFixes(directory, report.findings);
    if (applied2 === 0) break;
    terminal.stderr.write(`Fixed ${plural(applied2, "finding")}.
`);
    report = await check3();
  }
  if (options.stats) terminal.stderr.write(renderStats(stopwatch.timings));
  return deliver(report, directory, options, terminal);
}
var import_consumers, MOST_FIX_ROUNDS;
var init_check2 = __esm({
  "src/commands/check.ts"() {
    "use strict";
    import_consumers = require("node:stream/consumers");
    init_options();
    init_problem();
    init_stopwatch();
    init_wording();
    init_stats();
    init_run();
    init_repository();
    init_fix2();
    init_output();
    init_progress();
    MOST_FIX_ROUNDS = 10;
  }
});

// src/report/stored.ts
function readReport(file, content) {
  const remedy = "Give merge only what gatelint check --format json wrote.";
  let value;
  try {
    value = JSON.parse(content);
  } catch {
    throw failure(`This is not JSON, or is cut short. ${remedy}`, file);
  }
  const [fault2] = validate(REPORT, value);
  if (fault2)
    throw failure(
      `This is not a gatelint report of version 1: ${describeFault(fault2).replace(/\. [^.]*\.$/, "")}. ${remedy}`,
      file
    );
  return value;
}
var whole, count, action, place, REPORT;
var init_stored = __esm({
  "src/report/stored.ts"() {
    "use strict";
    init_problem();
    init_report();
    init_schema_faults();
    init_schema();
    whole = (properties, optional = {}) => openRecord({ ...properties, ...optional }, Object.keys(properties));
    count = { type: "integer", minimum: 0 };
    [action, place] = [oneOf(...ACTIONS), { file: text, line: count }];
    REPORT = whole(
      {
        version: oneOf(1),
        findings: listOfType(
          whole(
            {
              ...place,
              column: count,
              action,
              message: text,
              constraint: whole({ kind: text, name: text }),
              resource: whole({ kind: text, name: text }),
              fieldPath: { type: "array" },
              fingerprint: { type: "string", pattern: "^\\w+$" }
            },
            { deliveries: texts }
          )
        ),
        problems: listOfType(whole({ level: oneOf("error", "warning"), message: text }, place)),
        summary: whole({ files: count, resources: count }),
        templates: listOfType(whole({ ...place, kind: text })),
        constraints: listOfType(whole({ ...place, kind: text, name: text, action, matched: count })),
        exemptions: listOfType(whole({ ...place, reason: text, count })),
        unchecked: texts,
        gate: whole({ failOn: oneOf("deny", "warn", "never"), strict: { type: "boolean" } }),
        scope: oneOf("all", "change", "paths")
      },
      { notes: texts, shard: whole({ index: count, count: { ...count, maximum: 1e4 } }) }
    );
  }
});

// src/report/merge.ts
function mergeReports(files) {
  const problems = [];
  const refuse = (message, file) => problems.push({ level: "error", file, message });
  const reports = /* @__PURE__ */ new Map();
  let first;
  for (const { file, text: text3 } of files) {
    const report = collecting(problems, () => readReport(file, text3()));
    if (!report) continue;
    first ??= report;
    const setting2 = ({ shard, gate, scope }) => [shard?.count, gate, scope];
    const { index = 1 } = report.shard ?? {};
    if (!(0, import_node_util14.isDeepStrictEqual)(setting2(report), setting2(first)))
      refuse("This report is from a run with other settings. Give every shard the same inputs.", file);
    else if (reports.has(index)) refuse(`This is a second report of shard ${index}. Merge each shard once.`, file);
    else reports.set(index, report);
  }
  const total = first?.shard?.count ?? 1;
  const missing = Array.from({ length: total }, (_none, index) => index + 1).filter((index) => !reports.has(index));
  if (!first) refuse("There is no report to merge. Check the paths, and that the shards saved their reports.");
  else if (missing.length > 0)
    refuse(
      `The report of shard ${listOf(missing.map((index) => `${index}/${total}`))} is missing, so its share was not checked. Run it again.`
    );
  const inOrder2 = [...reports].sort(([a], [b]) => a - b).map(([, report]) => report);
  return assemble([...inOrder2, problemsOnly(problems)], {
    gate: first?.gate ?? gateOf(withDefaults()),
    scope: first?.scope ?? "all"
  });
}
var import_node_util14;
var init_merge = __esm({
  "src/report/merge.ts"() {
    "use strict";
    import_node_util14 = require("node:util");
    init_options();
    init_problem();
    init_wording();
    init_assemble();
    init_stored();
  }
});

// src/report/report-files.ts
function findReportFiles(directory, patterns) {
  const disk = new Disk(directory);
  const filesAt = (pattern2) => {
    if (disk.kindOf(pattern2) === "file") return [pattern2];
    const covers = pathMatcher([pattern2]);
    return disk.walk(disk.folderOf(pattern2)).filter((file) => covers(file) && file.endsWith(".json"));
  };
  const files = new Set(patterns.flatMap((pattern2) => filesAt(disk.relative(pattern2))));
  return [...files].map((file) => ({ file, text: () => textOf3(disk, file) }));
}
function textOf3({ root }, file) {
  let bytes2;
  try {
    bytes2 = import_node_fs10.default.readFileSync(import_node_path40.default.resolve(root, file));
  } catch (error) {
    throw failure(`The report cannot be read (${messageOf(error)}). Check its permissions.`, file);
  }
  const { text: text3, fault: fault2 } = decode2(bytes2);
  if (fault2) throw failure(fault2.message, file, fault2.line);
  return text3;
}
var import_node_fs10, import_node_path40;
var init_report_files = __esm({
  "src/report/report-files.ts"() {
    "use strict";
    import_node_fs10 = __toESM(require("node:fs"), 1);
    import_node_path40 = __toESM(require("node:path"), 1);
    init_disk();
    init_encoding();
    init_globs();
    init_problem();
  }
});

// src/commands/merge.ts
var merge_exports = {};
__export(merge_exports, {
  mergeCommand: () => mergeCommand
});
var mergeCommand;
var init_merge2 = __esm({
  "src/commands/merge.ts"() {
    "use strict";
    init_options();
    init_merge();
    init_report_files();
    init_output();
    mergeCommand = (directory, reports, given, terminal) => deliver(mergeReports(findReportFiles(directory, reports)), directory, withDefaults(given), terminal);
  }
});

// src/verify/assertion.ts
function failureOf({ violations = "yes", message }, messages) {
  const wanted = typeof violations === "boolean" ? WORDS2[`${violations}`] : violations;
  if (typeof wanted === "number" ? wanted < 0 : wanted !== "yes" && wanted !== "no")
    return "violations must be yes, no or a count. Change its value.";
  let count2;
  try {
    const pattern2 = re2(message ?? "");
    count2 = messages.filter((each) => pattern2.test(each)).length;
  } catch (error) {
    return `message is not a valid regular expression (${messageOf(error)}). Write it in RE2 syntax.`;
  }
  if (wanted === "yes" ? count2 > 0 : count2 === (wanted === "no" ? 0 : wanted)) return void 0;
  const expected = { yes: "at least 1", no: "none" }[wanted] ?? `exactly ${wanted}`;
  const got = `got ${plural(count2, "violation")}${message === void 0 ? "" : ` containing "${message}"`} but want ${expected}`;
  return [got, ...messages.map((each) => `- ${each}`)].join("\n");
}
var WORDS2;
var init_assertion = __esm({
  "src/verify/assertion.ts"() {
    "use strict";
    init_problem();
    init_re2();
    init_wording();
    WORDS2 = { true: "yes", false: "no" };
  }
});

// src/verify/gator-review.ts
function gatorMessages(object, setting2) {
  if (isKind(object, "admission.k8s.io", "AdmissionReview"))
    return judge(requestFor(object), reviewIn(object), setting2);
  const original = requestFor(object);
  try {
    const requests = [
      original,
      ...expand(original, { expansions: setting2.expansions, templatePods: false, mutate: (request) => request })
    ];
    return requests.flatMap((request) => judge(request, bareReview(request.object), setting2));
  } catch (error) {
    throw error instanceof AdmissionFault ? failure(`The object cannot be expanded: ${error.message}`) : error;
  }
}
function reviewIn({ request }) {
  const { object, oldObject, operation, kind } = asObject(request);
  if (!isObject(oldObject) && (!isObject(object) || operation === "DELETE")) {
    throw failure(
      `The AdmissionReview has no request with ${operation === "DELETE" ? "an oldObject" : "an object"}. Add one.`
    );
  }
  const review = {
    ...bareReview(typed2({})),
    object: null,
    ...asObject(request),
    kind: { group: "", version: "", kind: "", ...asObject(kind) }
  };
  return { ...review, object: operation === "DELETE" ? review.oldObject : review.object };
}
function judge(request, review, setting2) {
  const { constraint, inventory } = setting2;
  const objects = [review.object, review.oldObject].filter(isObject).map(typed2);
  for (const object of constraint.reachesGator ? objects.filter((each) => matchesKind(constraint.match, each)) : []) {
    const namespace2 = isKind(object, "", "Namespace") ? object : inventory.find((each) => isKind(each, "", "Namespace") && nameOf(each) === namespaceOf(object));
    let lacksNamespace = false;
    const namespaceLabels = () => {
      lacksNamespace = !namespace2;
      return { labels: asObject(metadataOf(namespace2 ?? {}).labels), known: true };
    };
    const answer = matches2(constraint.match, { ...request, object }, namespaceLabels);
    if (!answer)
      matches2({ ...constraint.match, name: void 0, source: void 0 }, { ...request, object }, namespaceLabels);
    if (lacksNamespace) {
      const cause = "failed to run Match criteria: namespace selector for namespace-scoped object but missing Namespace";
      const message = `unable to match constraints: error matching the requested object: ${nameOf(object)} :${cause}`;
      return [impliedMessage(request, message)];
    }
    if (answer) return setting2.evaluate(request, review);
  }
  return [];
}
var typed2;
var init_gator_review = __esm({
  "src/verify/gator-review.ts"() {
    "use strict";
    init_expand();
    init_match();
    init_mutate();
    init_request();
    init_review();
    init_json();
    init_problem();
    init_resource();
    typed2 = (object) => ({ apiVersion: "", kind: "", ...object });
  }
});

// src/verify/suite.ts
function findSuites(tree, target2, cache, problems) {
  const isRecursive = /(^|[/\\])\.\.\.$/.test(target2);
  const location = tree.disk.relative(isRecursive ? target2.slice(0, -3) : target2);
  tree.disk.allow(location);
  if (!tree.kindOf(location)) {
    const message = "This does not exist. Name a Suite file, a folder, or FOLDER/... for all under it.";
    problems.push({ level: "error", file: location, message });
    return [];
  }
  const files = tree.walk(location).filter((file) => /\.ya?ml$/i.test(file) && (isRecursive || [file, import_node_path41.default.posix.dirname(file)].includes(location)));
  return files.filter((file) => collecting(problems, () => tree.text(file))?.text.includes("test.gatekeeper.sh")).flatMap((file) => {
    const loaded = fileSource(tree, file).load();
    problems.push(...loaded.problems);
    return loaded.resources.filter(({ object }) => isKind(object, "test.gatekeeper.sh", "Suite"));
  }).flatMap(
    (resource) => collecting(problems, () => ({
      ...conform(resource, SUITE, withoutNulls(resource.object), cache),
      origin: resource.origin
    })) ?? []
  );
}
function objectsIn(tree, suite, name, role) {
  if (!name) throw failure(`No ${role} is named. Add one.`);
  const file = import_node_path41.default.posix.join(import_node_path41.default.posix.dirname(suite.origin.file), name);
  if (!tree.kindOf(file))
    throw failure(`The ${role} file ${file} does not exist. Correct the path, which starts at the Suite's folder.`);
  const { resources: resources2, problems } = fileSource(tree, file).load();
  const [first, ...rest] = resources2;
  if (!first || problems[0])
    throw failure(
      problems[0]?.message ?? `The ${role} file has no Kubernetes object. Add one.`,
      file,
      problems[0]?.line
    );
  return [first, ...rest];
}
var import_node_path41, flag2, assertion, testCase, test, SUITE;
var init_suite = __esm({
  "src/verify/suite.ts"() {
    "use strict";
    import_node_path41 = __toESM(require("node:path"), 1);
    init_problem();
    init_resource();
    init_schema();
    init_shape();
    init_source();
    flag2 = { type: "boolean" };
    assertion = openRecord({ violations: { type: ["integer", "boolean", "string"] }, message: text });
    testCase = openRecord({
      name: text,
      object: text,
      inventory: texts,
      assertions: listOfType(assertion),
      skip: flag2
    });
    test = openRecord({
      name: text,
      template: text,
      constraint: text,
      expansion: text,
      invalid: flag2,
      cases: listOfType(testCase),
      skip: flag2
    });
    SUITE = openRecord({ tests: listOfType(test), skip: flag2 });
  }
});

// src/verify/suite-runner.ts
var SuiteRunner;
var init_suite_runner = __esm({
  "src/verify/suite-runner.ts"() {
    "use strict";
    init_enforcer();
    init_inventory();
    init_collections();
    init_problem();
    init_resource();
    init_constraint();
    init_expansion();
    init_template();
    init_phrases();
    init_assertion();
    init_gator_review();
    init_suite();
    SuiteRunner = class {
      constructor(tree, suites, options, services) {
        this.tree = tree;
        this.options = options;
        this.services = services;
        for (const suite of suites)
          for (const test2 of suite.tests ?? []) collecting([], () => this.templateOf(suite, test2));
        this.enforcer = new Enforcer(
          { templates: [...this.templates.values()], constraints: [] },
          { ...options, skip: [] },
          services,
          { loaded: () => this.data, load: () => void 0 }
        );
      }
      tree;
      options;
      services;
      templates = /* @__PURE__ */ new Map();
      enforcer;
      data = {};
      run(suite, test2, each) {
        try {
          const template = this.templateOf(suite, test2);
          const program2 = this.enforcer.programOf(template);
          const resource = this.objectOf(suite, test2.constraint, "constraint", "constraints");
          if (resource.object.kind !== template.kind)
            throw failure(`The constraint is not of the template's kind, ${template.kind}. Change one of them.`);
          if (test2.invalid) {
            const isAccepted = collecting([], () => readConstraint(resource, template, this.services.cache));
            return isAccepted ? {
              path: ["invalid"],
              message: "The constraint is valid, but the test wants it refused. Change it, or remove invalid."
            } : {};
          }
          const constraint = readConstraint(resource, template, this.services.cache);
          if (!each) return {};
          const evaluate = (request, review) => {
            const found = [...this.enforcer.run([{ constraint, program: program2, request, review }]).values()].flat().map(({ message }) => message);
            if (this.enforcer.skipped.has(constraint)) throw new ProblemError(...this.enforcer.problems.slice(-1));
            return found;
          };
          const messages = this.messagesOf(suite, test2, each, constraint, evaluate);
          const failures = (each.assertions ?? []).map((assertion2) => failureOf(assertion2, messages));
          const index = failures.findIndex((message) => message !== void 0);
          return { messages, path: ["assertions", index], message: failures[index] };
        } catch (error) {
          if (!(error instanceof ProblemError)) throw error;
          return {
            message: error.problems.map((problem) => [placeOf(problem), problem.message].filter(Boolean).join(": ")).join("\n")
          };
        }
      }
      messagesOf(suite, test2, each, constraint, evaluate) {
        if (!each.assertions?.length) throw failure("The case has no assertions. Add one, such as violations: no.");
        const [{ object }, ...others] = objectsIn(this.tree, suite, each.object, "object");
        if (others.length > 0) throw failure(`${each.object} has ${others.length + 1} objects. Give each its own case.`);
        const expansions = test2.expansion ? objectsIn(this.tree, suite, test2.expansion, "expansion").map(
          (found) => readExpansion(found, this.services.cache)
        ) : [];
        const inventory = (each.inventory ?? []).flatMap((file) => objectsIn(this.tree, suite, file, "inventory")).map((found) => found.object);
        this.data = inventory.length > 0 ? { inventory: inventoryOf(inventory) } : {};
        return gatorMessages(object, { constraint, expansions, inventory, evaluate });
      }
      templateOf(suite, test2) {
        const resource = this.objectOf(suite, test2.template, "template", "templates");
        return remember(
          this.templates,
          resource.origin.file,
          () => readTemplate(resource, this.options.engine, this.services.cache)
        );
      }
      objectOf(suite, file, role, group) {
        const found = objectsIn(this.tree, suite, file, role).find(
          ({ object }) => groupOf(object) === `${group}.gatekeeper.sh`
        );
        if (!found) throw failure(`${file} holds no ${role}. Name a file that does.`);
        return found;
      }
    };
  }
});

// src/verify/run.ts
function verify(tree, targets, options, services) {
  const problems = [];
  const isWanted = filterOf(options.run);
  const suites = targets.flatMap((target2) => findSuites(tree, target2, services.cache, problems));
  if (suites.length === 0 && problems.length === 0) {
    const remedy = targets.every((target2) => target2.endsWith("...")) ? "Name a folder that holds a file of kind Suite." : "Write FOLDER/... to search under a folder too.";
    problems.push({ level: "error", message: `No Suite was found in "${targets.join('", "')}". ${remedy}` });
  }
  const runner2 = new SuiteRunner(tree, suites, options, services);
  const results2 = suites.flatMap(
    (suite) => (suite.tests ?? []).flatMap((test2, index) => {
      const cases = test2.cases?.length && !test2.invalid ? test2.cases : [void 0];
      return cases.map((each, caseIndex) => {
        const named2 = { suite: suite.origin.file, test: test2.name ?? "", name: each && (each.name ?? "") };
        if (suite.skip || test2.skip || each?.skip || !isWanted(named2.test, named2.name ?? ""))
          return { ...named2, outcome: "skipped" };
        const { messages, path: path46, message } = runner2.run(suite, test2, each);
        if (message === void 0) return { ...named2, outcome: "passed", messages };
        const place2 = suite.origin.place(["tests", index, ...each ? ["cases", caseIndex] : [], ...path46 ?? []]);
        return { ...named2, outcome: "failed", messages, failure: { ...place2, message } };
      });
    })
  );
  return { results: results2, problems };
}
function filterOf(run4 = "") {
  try {
    const [first, second, third] = run4.split("//").map(re2);
    if (!first || third) throw new Error("it has more than one //");
    return (test2, name) => second ? first.test(test2) && second.test(name) : first.test(test2) || first.test(name);
  } catch (error) {
    throw new UsageError(`--run is not a valid filter: ${messageOf(error)}. Write REGEX or TEST-REGEX//CASE-REGEX.`);
  }
}
var init_run2 = __esm({
  "src/verify/run.ts"() {
    "use strict";
    init_problem();
    init_re2();
    init_suite_runner();
    init_suite();
  }
});

// src/verify/findings.ts
var titleOf2;
var init_findings2 = __esm({
  "src/verify/findings.ts"() {
    "use strict";
    init_digest();
    init_assemble();
    init_run2();
    titleOf2 = ({ test: test2, name }) => name === void 0 ? test2 : `${test2}//${name}`;
  }
});

// src/commands/verify.ts
var verify_exports = {};
__export(verify_exports, {
  verifyCommand: () => verifyCommand
});
function describe2(result) {
  const { outcome, failure: failure2, suite } = result;
  const title = oneLine(
    `${{ passed: "PASS", failed: "FAIL", skipped: "SKIP" }[outcome]} ${failure2 ? placeOf(failure2) : suite} ${titleOf2(result)}`
  );
  return forTerminal(failure2 ? `${title}
${failure2.message.replace(/^/gm, "  ")}
` : `${title}
`);
}
function verifyCommand(directory, targets, given, flags, terminal) {
  const { tree, services } = resolveInputs({ directory, options: given });
  const { results: results2, problems } = verify(tree, targets, { ...withDefaults(given), run: flags.run }, services);
  const count2 = (outcome) => results2.filter((result) => result.outcome === outcome).length;
  if (flags.run && results2.length > 0 && count2("skipped") === results2.length) {
    problems.push({
      level: "error",
      message: `--run "${flags.run}" matches no case, so nothing was verified. Look at the names with --verbose.`
    });
  }
  if (flags.json) terminal.stdout.write(toJson({ version: 1, results: results2, problems }));
  else {
    for (const result of results2.filter(({ failure: failure2 }) => failure2 ?? flags.verbose))
      terminal.stdout.write(describe2(result));
    for (const problem of problems) terminal.stdout.write(`${problemBlock(problem)}
`);
    terminal.stdout.write(
      `${count2("passed")} passed, ${count2("failed")} failed${count2("skipped") > 0 ? `, ${count2("skipped")} skipped` : ""}
`
    );
  }
  return EXIT_CODES[resultOf({ error: problems.some(isError), failed: count2("failed") > 0 })];
}
var init_verify = __esm({
  "src/commands/verify.ts"() {
    "use strict";
    init_options();
    init_problem();
    init_report();
    init_escape();
    init_json2();
    init_text();
    init_phrases();
    init_inputs();
    init_findings2();
    init_run2();
  }
});

// src/authoring/catalogue.ts
function regoEntries(repository, problems) {
  const { tree } = repository;
  const modules2 = readRegoFiles(tree, repository.policyFiles(), problems);
  return modules2.flatMap((file) => {
    const policy = collecting(problems, () => readKonstraint(file, modules2, tree.disk.root));
    if (!policy?.title || file.package.startsWith("lib.")) return [];
    const { kind, title, description, custom } = policy;
    const [, id] = /^policyID\s*:?=\s*"(.*)"/m.exec(file.text) ?? [];
    const byRule = strictest(file.rules.flatMap((rule) => ACTION_OF_RULE.get(rule) ?? []));
    const code = { language: "rego", text: embedded(file) };
    return {
      kind,
      title: id ? `${id}: ${title}` : title,
      description,
      action: custom.enforcement ?? byRule,
      matches: [custom.matchers ?? {}],
      parameters: custom.parameters ?? {},
      code,
      file: file.origin.file
    };
  });
}
function yamlEntries(repository, cache, problems) {
  const policies = loadPolicies(repository, { engine: "rego", conftestPackages: [], policies: [] }, cache);
  problems.push(...policies.problems.filter(isError));
  return policies.templates.map((template) => {
    const { kind, annotations, code, parameterSchema, origin } = template;
    const constraints = policies.constraints.filter((each) => each.template === template);
    const text3 = code.engine === "rego" ? embedded(code.modules[0] ?? { text: "" }) : (code.source.validations ?? []).map(({ expression }) => expression.trim()).join("\n\n");
    return {
      kind,
      title: annotations["metadata.gatekeeper.sh/title"] ?? kind,
      description: descriptionOf(template),
      action: strictest(constraints.map(({ action: action2 }) => action2)),
      matches: constraints.map(({ match }) => match),
      parameters: asObject(parameterSchema?.properties),
      code: { language: code.engine, text: text3 },
      file: origin.file
    };
  });
}
function catalogue(repository, options, cache, problems) {
  const fromRego = regoEntries(repository, problems);
  const entries = sortBy(
    [
      ...fromRego,
      ...yamlEntries(repository, cache, problems).filter(({ kind }) => !fromRego.some((each) => each.kind === kind))
    ],
    ({ title }) => [title]
  );
  const sections = SECTIONS.map((section3) => ({
    ...section3,
    entries: entries.filter(({ action: action2 }) => action2 === section3.action)
  })).filter((each) => each.entries.length > 0);
  const anchorOf = (title) => title.trim().toLowerCase().replace(/[^\p{L}\p{N}_\s-]/gu, "").replace(/\s/g, "-");
  const contents = sections.flatMap(({ heading, entries: own }) => [
    `## ${heading}`,
    own.map(({ title }) => `- [${prose(title)}](#${anchorOf(title)})`).join("\n")
  ]);
  const pages = sections.flatMap(
    ({ severity, entries: own }) => own.flatMap((entry) => page(entry, severity, options))
  );
  return {
    text: `${["# Policies", ...contents, ...pages].join("\n\n")}
`,
    count: sections.flatMap((each) => each.entries).length
  };
}
function page({ title, description, matches: matches3, parameters, code, file }, severity, { output, url, rego }) {
  const resources2 = matches3.flatMap(
    ({ kinds = [{}] }) => kinds.flatMap(
      ({ apiGroups = ["*"], kinds: names = ["*"] }) => apiGroups.flatMap((group) => names.map((name) => `${group || "core"}/${name}`))
    )
  );
  const labels = matches3.flatMap(({ labelSelector: { matchLabels = {}, matchExpressions = [] } = {} }) => [
    ...Object.entries(matchLabels).map((pair) => pair.join("=")),
    ...matchExpressions.map(({ key, operator, values = [] }) => `${key} ${operator} ${values.join(",")}`)
  ]);
  const parameterLines = Object.entries(parameters).map(([name, schema]) => {
    const { type, items, description: meaning } = asObject(schema);
    const spelled2 = type === "array" ? `array of ${asText(asObject(items).type) ?? "anything"}` : asText(type) ?? "anything";
    return `- ${inlineCode(name)}: ${prose([spelled2, asText(meaning)].filter(Boolean).join(". "))}`;
  });
  const link = url ? `${url.replace(/\/$/, "")}/${urlPath(file)}` : urlPath(import_node_path42.default.posix.relative(`/${import_node_path42.default.posix.dirname(output)}`, `/${file}`));
  return [
    `## ${prose(title)}`,
    `**Severity:** ${severity}`,
    resources2.length > 0 && `**Resources:** ${unique(resources2).map((each) => each === "*/*" ? "any" : inlineCode(each)).join(", ")}`,
    labels.length > 0 && `**Labels:** ${unique(labels).map(inlineCode).join(", ")}`,
    parameterLines.length > 0 && `**Parameters:**

${parameterLines.join("\n")}`,
    ...(description ?? "").split(/\n\s*\n/).map(prose),
    rego && codeBlock(code.text, code.language),
    `Source: [${inlineCode(file)}](${link})`
  ].filter((part2) => Boolean(part2));
}
var import_node_path42, ACTION_OF_RULE, SECTIONS;
var init_catalogue = __esm({
  "src/authoring/catalogue.ts"() {
    "use strict";
    import_node_path42 = __toESM(require("node:path"), 1);
    init_collections();
    init_json();
    init_problem();
    init_report();
    init_load2();
    init_konstraint();
    init_load();
    init_types();
    init_escape();
    ACTION_OF_RULE = /* @__PURE__ */ new Map([
      ["violation", "deny"],
      ["warn", "warn"]
    ]);
    SECTIONS = [
      { heading: "Violations", severity: "Violation", action: "deny" },
      { heading: "Warnings", severity: "Warning", action: "warn" },
      { heading: "Other", severity: "Other", action: void 0 }
    ];
  }
});

// src/authoring/yaml-text.ts
var yamlText;
var init_yaml_text = __esm({
  "src/authoring/yaml-text.ts"() {
    "use strict";
    init_packages();
    yamlText = (value, { sorted = false } = {}) => yamlPackage().stringify(value, { version: "1.1", lineWidth: 0, indentSeq: false, sortMapEntries: sorted });
  }
});

// src/authoring/convert.ts
function converted(tree, folder, problems) {
  const contents = /* @__PURE__ */ new Map();
  for (const module2 of readRegoFiles(tree, tree.walk(folder), problems)) {
    const header = collecting(problems, () => headerOf(module2));
    const bytes2 = tree.read(module2.origin.file);
    if (!header?.tagLines || !bytes2) continue;
    const [start, end] = header.tagLines;
    const comments = `METADATA
${yamlText(header.metadata)}`.trimEnd().split("\n").map((line2) => `# ${line2}`.trimEnd());
    const replaceTags = (lines) => lines.toSpliced(start, end - start, ...comments);
    contents.set(module2.origin.file, rewriteLines(bytes2, replaceTags));
  }
  return contents;
}
var init_convert = __esm({
  "src/authoring/convert.ts"() {
    "use strict";
    init_encoding();
    init_problem();
    init_header();
    init_load();
    init_yaml_text();
  }
});

// src/authoring/create.ts
function generate2(tree, folder, options, services, problems) {
  const modules2 = readRegoFiles(tree, tree.walk(folder), problems);
  const policies = modules2.filter(({ rules }) => rules.includes("violation")).flatMap((file) => collecting(problems, () => readKonstraint(file, modules2, tree.disk.root)) ?? []);
  return acceptable(withTemplates(policies, problems), services, problems).flatMap((policy) => {
    const fileFor = (role) => options.output === void 0 ? import_node_path43.default.posix.join(import_node_path43.default.posix.dirname(policy.file.origin.file), `${role}.yaml`) : import_node_path43.default.posix.join(options.output, `${role}_${policy.kind}.yaml`);
    const template = templateResource(policy, options.constraintTemplateVersion).object;
    const constraint = constraintResource(policy, options.dryrun ? "dryrun" : void 0).object;
    const skipsConstraint = options.skipConstraints || policy.custom.skipConstraint || hasParameters(policy) && !options.partialConstraints;
    return [
      generated(tree, fileFor("template"), template),
      ...skipsConstraint ? [] : [generated(tree, fileFor("constraint"), constraint)]
    ];
  });
}
function acceptable(policies, services, problems) {
  const valid = policies.flatMap((policy) => {
    const template = collecting(problems, () => konstraintTemplate(policy, services.cache));
    const constraint = template && collecting(problems, () => readConstraint(constraintResource(policy), template, services.cache));
    return constraint ? [{ policy, template: constraint.template }] : [];
  });
  const templates = valid.map(({ template }) => template);
  const noInventory = { loaded: () => ({}), load: () => void 0 };
  const enforcer = new Enforcer({ templates, constraints: [] }, withDefaults(), services, noInventory);
  enforcer.load();
  problems.push(...enforcer.problems);
  const isRefused = (faults = []) => faults.some(({ file, line: line2 }) => enforcer.problems.some((each) => each.file === file && each.line === line2));
  return valid.filter(({ template }) => !isRefused(enforcer.broken.get(template))).map(({ policy }) => policy);
}
function generated(tree, file, object) {
  const wanted = JSON.parse(JSON.stringify(object));
  const { status, ...existing } = asObject(documentsOf(tree, file, [])[0]?.value);
  const isCurrent = (0, import_node_util15.isDeepStrictEqual)(changed(existing, { path: ["metadata", "creationTimestamp"] }), wanted);
  return { file, text: yamlText(wanted, { sorted: true }), isCurrent };
}
var import_node_path43, import_node_util15;
var init_create = __esm({
  "src/authoring/create.ts"() {
    "use strict";
    import_node_path43 = __toESM(require("node:path"), 1);
    import_node_util15 = require("node:util");
    init_enforcer();
    init_options();
    init_field_path();
    init_json();
    init_problem();
    init_constraint();
    init_konstraint();
    init_load();
    init_documents();
    init_yaml_text();
  }
});

// src/commands/authoring.ts
var authoring_exports = {};
__export(authoring_exports, {
  convertCommand: () => convertCommand,
  createCommand: () => createCommand2,
  docCommand: () => docCommand
});
function onFolder(directory, given, terminal, work) {
  const inputs = resolveInputs({ directory, options: { policies: [given] } });
  const [folder = "."] = inputs.options.policies;
  if (!inputs.tree.kindOf(folder))
    throw new UsageError(`${given} does not exist. Name the folder that holds the policies.`);
  const problems = [];
  const exitCode = work(inputs, folder, problems);
  for (const problem of uniqueBy(problems, (each) => JSON.stringify(each)))
    terminal.stderr.write(`${problemBlock(problem)}
`);
  return problems.some(isError) ? EXIT_CODES.error : exitCode ?? EXIT_CODES.passed;
}
function createCommand2(directory, given, flags, terminal) {
  return onFolder(directory, given, terminal, ({ tree, services }, folder, problems) => {
    const output = flags.output && tree.disk.relative(flags.output);
    if (output) tree.disk.allow(output);
    const files = generate2(tree, folder, { ...flags, output }, services, problems);
    if (files.length + problems.length === 0)
      throw new UsageError(
        `No Rego file under ${given} has a violation rule. Name the folder that holds the policies.`
      );
    const outdated = files.filter(({ isCurrent }) => !isCurrent);
    for (const { file, text: text3 } of outdated) {
      if (!flags.check)
        writeInside(import_node_path44.default.resolve(tree.disk.root, output ?? folder), import_node_path44.default.resolve(tree.disk.root, file), text3);
      say(terminal, flags.check ? `${file} is not what its Rego gives. Run gatelint create.` : `Wrote ${file}`);
    }
    if (outdated.length < files.length) say(terminal, `${plural(files.length - outdated.length, "file")} up to date.`);
    return flags.check && outdated.length > 0 ? EXIT_CODES.failed : EXIT_CODES.passed;
  });
}
function docCommand(directory, given, flags, terminal) {
  return onFolder(directory, given, terminal, ({ tree, services }, folder, problems) => {
    const repository = new Repository(tree, withDefaults({ policies: [folder] }));
    const output = tree.disk.relative(flags.output);
    const { text: text3, count: count2 } = catalogue(repository, { ...flags, output }, services.cache, problems);
    if (count2 === 0)
      problems.push({
        level: "warning",
        file: folder,
        message: "No template, and no Rego policy with a title, is here outside dryrun. Look at the folder."
      });
    writeFile(import_node_path44.default.resolve(tree.disk.root, output), text3);
    say(terminal, `Wrote ${output}`);
  });
}
function convertCommand(directory, given, terminal) {
  return onFolder(directory, given, terminal, ({ tree }, folder, problems) => {
    const files = converted(tree, folder, problems);
    for (const [file, content] of files) writeFile(import_node_path44.default.resolve(tree.disk.root, file), content);
    say(terminal, `Converted ${plural(files.size, "file")}.`);
  });
}
var import_node_path44;
var init_authoring = __esm({
  "src/commands/authoring.ts"() {
    "use strict";
    import_node_path44 = __toESM(require("node:path"), 1);
    init_catalogue();
    init_convert();
    init_create();
    init_options();
    init_write();
    init_collections();
    init_problem();
    init_report();
    init_wording();
    init_text();
    init_inputs();
    init_repository();
    init_terminal();
  }
});

// src/authoring/starter.ts
function describeRule(rule) {
  const [template] = readDocuments(rule, readRule(rule, "template.yaml")).documents;
  return asText(asObject(metadataOf(asObject(template?.value)).annotations).description) ?? "";
}
function starterFiles(rules, action2) {
  const unknown = rules.find((rule) => !ruleNames().includes(rule));
  if (unknown !== void 0) {
    const meant = nearestWord(unknown, ruleNames());
    throw new UsageError(
      `There is no rule "${unknown}". ${meant ? `Did you mean ${meant}?` : "gatelint init --list shows them."}`
    );
  }
  if (!/^[\w./-]+(@[\w./-]+)?$/.test(action2))
    throw new UsageError(`--action is "${action2}", which names no Action. Write OWNER/REPOSITORY@VERSION.`);
  const files = rules.flatMap((rule) => [
    [`policy/${rule}/template.yaml`, readRule(rule, "template.yaml")],
    [
      `policy/${rule}/constraint.yaml`,
      readRule(rule, "constraint.yaml").replace("enforcementAction: deny", "enforcementAction: warn")
    ]
  ]);
  return new Map([...files, [".github/workflows/gatelint.yml", workflowWith(action2)]]);
}
var import_node_fs11, readRule, ruleNames, workflowWith;
var init_starter = __esm({
  "src/authoring/starter.ts"() {
    "use strict";
    import_node_fs11 = __toESM(require("node:fs"), 1);
    init_json();
    init_problem();
    init_resource();
    init_wording();
    init_package_files();
    init_documents();
    readRule = (rule, file) => import_node_fs11.default.readFileSync(packageFile(`rules/${rule}/${file}`), "utf8");
    ruleNames = () => import_node_fs11.default.readdirSync(packageFile("rules"), { withFileTypes: true }).filter((entry) => entry.isDirectory()).map(({ name }) => name).sort();
    workflowWith = (action2) => `name: gatelint
on: pull_request

permissions:
  contents: read
  pull-requests: write

jobs:
  gatelint:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: ${action2}
`;
  }
});

// src/commands/init.ts
var init_exports = {};
__export(init_exports, {
  initCommand: () => initCommand
});
function initCommand(directory, rules, flags, terminal) {
  if (flags.list) {
    for (const rule of ruleNames()) say(terminal, `${rule.padEnd(26)}${describeRule(rule)}`);
    return EXIT_CODES.passed;
  }
  for (const [file, text3] of starterFiles(rules.length > 0 ? rules : ["required-labels"], flags.action)) {
    const target2 = import_node_path45.default.resolve(directory, file);
    const exists = import_node_fs12.default.lstatSync(target2, { throwIfNoEntry: false }) !== void 0;
    if (!exists) writeInside(import_node_path45.default.resolve(directory), target2, text3);
    say(terminal, exists ? `Kept ${file}, which is already there` : `Wrote ${file}`);
  }
  say(
    terminal,
    "\nThe constraints start at warn. Set their parameters, run gatelint check, and switch to deny once they are clean."
  );
  if (flags.action.startsWith("OWNER/"))
    say(terminal, "In the workflow, replace OWNER with the owner of the repository that has gatelint.");
  return EXIT_CODES.passed;
}
var import_node_fs12, import_node_path45;
var init_init = __esm({
  "src/commands/init.ts"() {
    "use strict";
    import_node_fs12 = __toESM(require("node:fs"), 1);
    import_node_path45 = __toESM(require("node:path"), 1);
    init_starter();
    init_write();
    init_report();
    init_terminal();
  }
});

// src/commands/main.ts
var main_exports = {};
__export(main_exports, {
  main: () => main
});
module.exports = __toCommonJS(main_exports);

// node_modules/commander/esm.mjs
var import_index = __toESM(require_commander(), 1);
var {
  program,
  createCommand,
  createArgument,
  createOption,
  CommanderError,
  InvalidArgumentError,
  InvalidOptionArgumentError,
  // deprecated old name
  Command,
  Argument,
  Option: Option2,
  Help
} = import_index.default;

// src/commands/main.ts
init_problem();
init_report();
init_escape();
init_text();
init_version();

// src/commands/definitions.ts
init_options();
init_version();

// src/commands/flags.ts
init_options();
init_values();
function flagOf(key) {
  const { schema, default: fallback, value } = OPTIONS[key];
  return schema.type === "boolean" ? `--${fallback ? "no-" : ""}${kebabCase(key)}` : `--${kebabCase(key)} <${value}>`;
}
function helpOf({ schema, default: fallback, description }) {
  if (fallback === true) return `Do not ${description.charAt(0).toLowerCase()}${description.slice(1)}`;
  const choices = Array.isArray(schema.enum) ? ` One of: ${schema.enum.join(", ")}.` : "";
  const repeat = schema.type === "array" ? " May be repeated." : "";
  const isShown = typeof fallback === "string" || typeof fallback === "number";
  return `${description}${choices}${repeat}${isShown ? ` Default: ${fallback}.` : ""}`.replaceAll("`", "");
}
function addFlags(command, keys) {
  for (const key of keys) {
    const spec2 = OPTIONS[key];
    const option = new Option2(flagOf(key), helpOf(spec2));
    if (spec2.schema.type === "array") option.argParser((text3, earlier = []) => [...earlier, text3]);
    else if (spec2.schema.type !== "boolean") option.argParser((text3) => parseOptionText(spec2, text3));
    command.addOption(option);
  }
  return command;
}
function givenOptions(command) {
  const typed3 = Object.entries(command.opts()).filter(
    ([key]) => Object.hasOwn(OPTIONS, key) && command.getOptionValueSource(key) === "cli"
  );
  const given = Object.fromEntries(typed3);
  checkOptions(given);
  return given;
}

// src/commands/definitions.ts
function defineCommands(program2, terminal, exit) {
  const caller = { terminal, exit, directory: () => program2.opts().C ?? "." };
  defineChecking(program2, caller);
  defineAuthoring(program2, caller);
}
function defineChecking(program2, { terminal, directory, exit }) {
  const checkFlags = optionsOn("flag").map(([key]) => key);
  addFlags(program2.command("check"), checkFlags).description("Check manifests against the repository's policies.").argument("[PATH...]", "Files, folders or globs to check, or - for standard input. Default: all.").action(async (paths, _flags, command) => {
    const given = { ...givenOptions(command), paths: paths.length > 0 ? paths : void 0 };
    exit(await (await Promise.resolve().then(() => (init_check2(), check_exports))).checkCommand(directory(), given, terminal));
  });
  addFlags(program2.command("merge"), ["format", "output", "complianceOnly"]).description("Join the JSON reports of shards into one verdict.").argument("<REPORT...>", "Files, folders or globs.").action(async (reports, _flags, command) => {
    exit(await (await Promise.resolve().then(() => (init_merge2(), merge_exports))).mergeCommand(directory(), reports, givenOptions(command), terminal));
  });
  addFlags(program2.command("verify"), ["engine", "timeLimit", "memoryLimit", "cacheDir"]).description("Run gator Suites.").argument("<SUITE...>", "Suite files, folders, or FOLDER/... for all under it.").option("-r, --run <FILTER>", "Run only what matches REGEX, or TEST-REGEX//CASE-REGEX.").option("-v, --verbose", "List every case.").option("--json", "Print every case's outcome and messages as JSON.").action(async (targets, flags, command) => {
    exit((await Promise.resolve().then(() => (init_verify(), verify_exports))).verifyCommand(directory(), targets, givenOptions(command), flags, terminal));
  });
}
function defineAuthoring(program2, { terminal, directory, exit }) {
  const authoring = () => Promise.resolve().then(() => (init_authoring(), authoring_exports));
  const onPolicies = (name, description) => program2.command(name).description(description).argument("[DIR]", "The folder of the policies.", ".");
  program2.command("init").description("Copy ready rules, at warn, and a workflow into the repository. Nothing is overwritten.").argument("[RULE...]", "The rules to copy. Default: required-labels.").option("--action <REFERENCE>", "What the workflow's step uses.", ACTION_REFERENCE).option("--list", "List the rules instead.").action(
    async (rules, flags) => exit((await Promise.resolve().then(() => (init_init(), init_exports))).initCommand(directory(), rules, flags, terminal))
  );
  onPolicies("create", "Write a template and a constraint for each Rego policy, as Konstraint does.").option("-o, --output <DIR>", "Write all files to this folder, not beside their policies.").option("-d, --dryrun", "Give every constraint the action dryrun.").option("--skip-constraints", "Write only templates.").option("--partial-constraints", "Write constraints, with blank parameters, for policies that take some.").addOption(
    new Option2("--constraint-template-version <VERSION>", "The templates' API version.").choices(["v1", "v1beta1"]).default("v1")
  ).option("--check", "Write nothing, and exit 1 if a file is missing or out of date.").action(
    async (folder, flags) => exit((await authoring()).createCommand(directory(), folder, flags, terminal))
  );
  onPolicies("doc", "Write the catalogue of policies as Markdown.").option("-o, --output <FILE>", "The file to write.", "policies.md").option("--url <URL>", "Link to the policies under this address.").option("--no-rego", "Leave the policies' code out.").action(
    async (folder, flags) => exit((await authoring()).docCommand(directory(), folder, flags, terminal))
  );
  onPolicies("convert", "Rewrite Konstraint's older @-tags as OPA METADATA.").action(
    async (folder) => exit((await authoring()).convertCommand(directory(), folder, terminal))
  );
}

// src/commands/main.ts
async function main(args, terminal) {
  let exitCode = 0;
  const program2 = new Command("gatelint").description("Gatekeeper's verdict on Kubernetes manifests, on the line that has to change.").version(VERSION).option("-C <DIR>", "Run in this folder.").configureHelp({ showGlobalOptions: true }).configureOutput({
    writeOut: (text3) => terminal.stdout.write(text3),
    writeErr: (text3) => terminal.stderr.write(forTerminal(text3))
  }).showHelpAfterError("Run gatelint --help to see the commands and their flags.").addHelpText("after", "\nExit codes: 0 passed, 1 failed, 2 wrong usage or not fully checked.").exitOverride();
  defineCommands(program2, terminal, (code) => exitCode = code);
  try {
    await program2.parseAsync(args, { from: "user" });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_CODES.error;
    for (const problem of problemsOf(error)) terminal.stderr.write(`${problemBlock(problem)}
`);
    if (terminal.env.GATELINT_DEBUG && error instanceof Error)
      terminal.stderr.write(`${forTerminal(error.stack ?? "")}
`);
    return EXIT_CODES.error;
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  main
});
